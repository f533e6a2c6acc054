import { expect, it } from 'vitest';
import { parsePomDependencies } from '../../src/formats/pom.js';

const reference = (name: string): string => `\${${name}}`;
const dependency = (inner: string, group = 'g'): string =>
  `<dependency><groupId>${group}</groupId><artifactId>a</artifactId>${inner}</dependency>`;
const parse = (xml: string) => parsePomDependencies(Buffer.from(xml));
const project = (dependencies: string, rest = '') =>
  parse(
    `<project xmlns="http://maven.apache.org/POM/4.0.0">${rest}<dependencies>${dependencies}</dependencies></project>`,
  );

it('reads a plain dependency', () => {
  expect(project(dependency('<version>\n 1.2 </version>'))).toEqual([
    { group: 'g', artifact: 'a', version: '1.2', optional: false, required: true, inLockstep: false },
  ]);
});

it.each([
  ['<optional>true</optional>', [true]],
  ['<scope>provided</scope>', [true]],
  ['<scope>system</scope>', [true]],
  ['<scope>runtime</scope>', [false]],
  ['<scope>test</scope>', []],
])('reads %s as optional: %j', (inner, expected) => {
  expect(project(dependency(inner)).map(({ optional }) => optional)).toEqual(expected);
});

it.each([
  [reference('direct'), '3.1'],
  [reference('indirect'), '3.1'],
  [reference('loop'), undefined],
  [reference('from.parent'), undefined],
  ['[1.0,2.0)', undefined],
])('expands the version %s to %s', (text, version) => {
  const properties = `<direct>3.1</direct><indirect>${reference('direct')}</indirect><loop>${reference('loop')}</loop>`;
  expect(project(dependency(`<version>${text}</version>`), `<properties>${properties}</properties>`)).toMatchObject([
    { version },
  ]);
});

it('sees modules that are released together, with coordinates from the parent', () => {
  const sibling = dependency(`<version>${reference('project.version')}</version>`, reference('project.groupId'));
  expect(project(sibling, '<parent><groupId>family</groupId><version>2.0</version></parent>')).toMatchObject([
    { group: 'family', version: '2.0', inLockstep: true },
  ]);
});

it("tells the parent's version from the project's", () => {
  const sibling = dependency(`<version>${reference('project.parent.version')}</version>`);
  expect(project(sibling, '<parent><version>2.0</version></parent><version>5.0</version>')).toMatchObject([
    { version: '2.0', inLockstep: false },
  ]);
});

it('ignores the dependencies of plugins, profiles and dependency management', () => {
  const list = `<dependencies>${dependency('')}</dependencies>`;
  const rest = `<dependencyManagement>${list}</dependencyManagement><profiles><profile>${list}</profile></profiles>`;
  expect(project('', `${rest}<build><plugins><plugin>${list}</plugin></plugins></build>`)).toEqual([]);
});

it('survives an undefined entity, and gives nothing for a broken file', () => {
  expect(project(dependency(''), '<name>S&oslash;k</name>')).toHaveLength(1);
  expect([parse(''), parse('<project><dependencies>')]).toEqual([[], []]);
});

import { describe, expect, it } from 'vitest';
import { analyze, jars, jaxp, which } from '../../src/index.js';
import { services } from '../classpath/jvm/rule-cases.js';
import { type Files, jar, tempDir, under, zip } from '../support/index.js';
import { lib } from './web-apps.js';

const FACTORY = 'javax.xml.parsers.SAXParserFactory';
const money = (version, method) =>
  jar({
    id: `acme:money:${version}`,
    manifest: { 'Specification-Version': version },
    classes: [{ name: 'money.Money', methods: [`static ${method}()V`] }],
  });
const caller = (name, ...targets) =>
  jar({ classes: [{ name, calls: targets.map((target) => `invokestatic ${target}()V`) }] });
const common = jar({ classes: [{ name: 'common.Util', methods: ['static run()V'] }] });
const descriptor = (body) => ({ 'META-INF/application.xml': `<application>${body}</application>` });

const shop = lib({
  'money-1.jar': money('1', 'old'),
  'shop.jar': caller('shop.Shop', 'money.Money.old', 'common.Util.run'),
});
const admin = lib({
  'money-2.jar': money('2', 'current'),
  'admin.jar': caller('admin.Admin', 'money.Money.current', 'common.Util.run'),
});

const packedIn = (name: string, files: Files): Files => ({ [name]: zip(files) });

describe.each([
  { form: 'a packed EAR', ear: packedIn, war: packedIn, into: '!/', intoWar: '!/' },
  { form: 'an exploded EAR of packed WARs', ear: under, war: packedIn, into: '/', intoWar: '!/' },
  { form: 'a fully exploded EAR', ear: under, war: under, into: '/', intoWar: '/' },
  { form: 'a packed EAR of exploded WARs', ear: packedIn, war: under, into: '!/', intoWar: '/' },
])('$form', ({ ear, war, into, intoWar }) => {
  const earOf = (more: Files = {}) => ({
    cwd: tempDir(
      ear('app.ear', { 'lib/common.jar': common, ...war('shop.war', shop), ...war('admin.war', admin), ...more }),
    ),
    inputs: ['app.ear'],
  });
  const inWar = (name, file) => `app.ear${into}${name}${intoWar}WEB-INF/lib/${file}`;

  it('has no conflict between its WARs, and both link against lib', async () => {
    expect((await analyze(earOf())).findings).toEqual([]);
    expect((await which('common.Util', earOf())).winner).toBe(`app.ear${into}lib/common.jar`);
  });

  it('lets each WAR load its own copy', async () => {
    expect(await which('money.Money', earOf())).toMatchObject({
      winner: null,
      orderDependent: false,
      candidates: [inWar('admin.war', 'money-2.jar'), inWar('shop.war', 'money-1.jar')].map((path) => ({
        path,
        status: 'wins',
      })),
    });
  });

  it('has a conflict between lib and a WAR, whose winner depends on the server', async () => {
    const { findings } = await analyze(earOf({ 'lib/money-2.jar': money('2', 'current') }));
    expect(findings.filter(({ rule }) => rule === 'version-conflict')).toMatchObject([
      {
        orderDependent: true,
        jars: expect.arrayContaining([inWar('shop.war', 'money-1.jar'), `app.ear${into}lib/money-2.jar`]),
      },
    ]);
  });

  it('reports a conflict within lib once', async () => {
    const { findings } = await analyze(
      earOf({ 'lib/copy.jar': jar({ classes: [{ name: 'common.Util', methods: ['static run()V', 'more()V'] }] }) }),
    );
    expect(findings.map(({ rule }) => rule)).toEqual(['duplicate-class']);
  });

  it('moves or turns off lib as application.xml says', async () => {
    const winner = async (folder) => {
      const options = earOf({
        'shared/common.jar': common,
        ...descriptor(`<library-directory>${folder}</library-directory>`),
      });
      return (await which('common.Util', options)).winner;
    };
    expect([await winner('shared'), await winner('')]).toEqual([`app.ear${into}shared/common.jar`, null]);
  });

  it('takes declared modules, and no other jar or subfolder of lib', async () => {
    const more = {
      'ejb.jar': jar(),
      'deep/beans.jar': jar(),
      'lib/sub/no.jar': jar(),
      ...descriptor('<module><ejb>deep/beans.jar</ejb></module>'),
    };
    const { classpath } = await jars(earOf(more));
    const shared = classpath
      .filter(({ loader }) => loader === 'app.ear')
      .map(({ path }) => path.replace(`app.ear${into}`, ''));
    expect(shared).toEqual(['lib/common.jar', 'deep/beans.jar']);
  });

  it('looks up JAXP for each WAR', async () => {
    const parser = jar({ classes: [{ name: 'xml.Parser', extends: FACTORY }], files: services(FACTORY, 'xml.Parser') });
    const { factories } = await jaxp(earOf(war('feed.war', lib({ 'xml.jar': parser }))));
    expect(factories.filter(({ source }) => source !== 'jdk')).toMatchObject([
      { factory: FACTORY, application: `app.ear${into}feed.war` },
    ]);
  });

  it('holds each WAR that has the package to a requirement', async () => {
    const { findings } = await analyze({ ...earOf(), require: ['money@2'] });
    expect(findings).toMatchObject([{ rule: 'required-version', jars: [inWar('shop.war', 'money-1.jar')] }]);
    expect((await which('money', { ...earOf(), require: ['2'] })).requirements.map(({ met }) => met)).toEqual([
      true,
      false,
    ]);
  });
});

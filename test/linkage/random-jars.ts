import fc from 'fast-check';
import { type ClassSpec, jar, tempDir } from '../support/index.js';

const METHODS = ['one()V', 'two()V', 'three()V'];
/** Most members are there, so that most sets have both references that link and ones that do not. */
const place = fc.constantFrom('own', 'own', 'own', 'base', 'base', 'private', 'gone');
const places = fc.tuple(place, place, place);
const callsTo = (...owners: string[]) =>
  fc.subarray(
    owners.flatMap((owner) => METHODS.map((method) => `invokestatic ${owner}.${method}`)),
    { maxLength: 3 },
  );

function declared(where: string[], ...wanted: string[]): string[] {
  return METHODS.flatMap((method, index) =>
    wanted.includes(where[index]) ? `${where[index] === 'private' ? 'private ' : ''}static ${method}` : [],
  );
}

/** Library a: a class, its superclass, and a class that some versions lack. */
const versionOfA = (isUniform: boolean) =>
  fc
    .record({ where: places, hasExtra: fc.boolean(), hasBase: fc.boolean(), calls: callsTo('a.Lib') })
    .map(({ where, hasExtra, hasBase, calls }): ClassSpec[] => {
      const extra = { name: 'a.Extra', methods: declared(where, 'own', 'base'), calls };
      const base = { name: 'a.Base', methods: declared(where, 'base') };
      const extendsBase = isUniform || hasBase || where.includes('base');
      const lib = {
        name: 'a.Lib',
        extends: extendsBase ? 'a.Base' : undefined,
        methods: declared(where, 'own', 'private'),
      };
      return [lib, ...(extendsBase ? [base] : []), ...(isUniform || hasExtra ? [extra] : [])];
    });

/** Library b calls library a, and inherits from it. */
const versionOfB = fc
  .record({ where: places, calls: callsTo('a.Lib', 'a.Extra') })
  .map(({ where, calls }): ClassSpec[] => [
    { name: 'b.Sub', extends: 'a.Lib', methods: declared(where, 'own'), calls },
  ]);

export interface RandomSet {
  a: ClassSpec[][];
  b: ClassSpec[][];
  calls: string[];
}

/** Versions of one library that all have the same classes, so that the first jar decides everything. */
export const oneLibrary: fc.Arbitrary<RandomSet> = fc.record({
  a: fc.array(versionOfA(true), { minLength: 2, maxLength: 3 }),
  b: fc.constant([]),
  calls: callsTo('a.Lib', 'a.Extra'),
});

export const twoLibraries: fc.Arbitrary<RandomSet> = fc
  .record({
    a: fc.array(versionOfA(false), { minLength: 2, maxLength: 3 }),
    b: fc.array(versionOfB, { minLength: 1, maxLength: 2 }),
    calls: callsTo('a.Lib', 'a.Extra', 'b.Sub'),
  })
  .filter(({ a, b }) => a.length + b.length <= 4);

/** Writes app.jar and the libraries' jars, whose names it returns. */
export function writeSet({ a, b, calls }: RandomSet): { cwd: string; libraries: string[] } {
  const versions = (name: string, all: ClassSpec[][]) =>
    all.map((classes, index) => [
      `${name}-${index + 1}.0.jar`,
      jar({ classes, id: `org.${name}:${name}:${index + 1}.0` }),
    ]);
  const libraries = Object.fromEntries([...versions('a', a), ...versions('b', b)]);
  const app = jar({ classes: [{ name: 'app.Main', calls }], manifest: { 'Main-Class': 'app.Main' } });
  return { cwd: tempDir({ 'app.jar': app, ...libraries }), libraries: Object.keys(libraries) };
}

export function permutations<T>(items: T[]): T[][] {
  if (items.length <= 1) return [items];
  return items.flatMap((first) => permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));
}

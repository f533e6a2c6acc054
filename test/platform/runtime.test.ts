import { expect, it } from 'vitest';
import { Symbols } from '../../src/formats/class-file/symbols.js';
import { Access } from '../../src/kernel/layout.js';
import { NEWEST_RELEASE, OLDEST_RELEASE, Platform } from '../../src/platform/platform.js';
import { lazy } from '../../src/support/collections.js';
import { compileFiles, describeWith, java, outputOf } from '../support/index.js';

const MEMBER_FLAGS = Access.Public | Access.Protected | Access.Static | Access.Final | Access.Abstract;
const symbols = new Symbols();

function ask(jdk, what, options = []) {
  const program = compileFiles(new URL('RuntimeApi.java', import.meta.url));
  const output = outputOf(java([...options, '-cp', program, 'RuntimeApi', what], { jdk }));
  const rows = output.split('\n').map((line) => line.split(' '));
  return (kind) => rows.filter((row) => row[0] === kind).map((row) => row.slice(1));
}

/** The class and all its supertypes, superclasses first. Throws if the data lacks one. */
function hierarchyOf(platform, name) {
  const info = platform.classNamed(name);
  if (!info) throw new Error(`Java ${platform.release} lacks ${name}`);
  const parents = info.superName < 0 ? info.interfaces : [info.superName, ...info.interfaces];
  return [info, ...parents.flatMap((parent) => hierarchyOf(platform, symbols.text(parent)))];
}

function unimplemented(platform, name) {
  const hierarchy = hierarchyOf(platform, name);
  if (hierarchy[0].access & Access.Abstract) return [];
  const members = hierarchy.flatMap((info) => [...info.members()]);
  const implemented = new Set(members.filter(([, access]) => !(access & Access.Abstract)).map(([member]) => member));
  return members.filter(([member]) => !implemented.has(member)).map(([member]) => `${name} ${symbols.text(member)}`);
}

for (const jdk of [17, 21, 25]) {
  describeWith(['jdk17', `jdk${jdk}`], `the data against a real JDK ${jdk}`, () => {
    const platform = new Platform(jdk, symbols);
    const api = lazy(() => ask(jdk, 'classes', ['--add-modules=ALL-SYSTEM', ...incubators()]));
    const layout = lazy(() => ask(jdk, 'packages'));
    const incubators = () =>
      layout()('module')
        .filter(([name]) => name.startsWith('jdk.incubator.'))
        .map(([name]) => `--add-modules=${name}`);

    it('has every module, and every exported package with its module and boot-layer state', () => {
      const exported = layout()('package').filter(([, , isExported]) => isExported === 'true');
      expect(exported.length).toBeGreaterThan(200);
      expect(exported.map(([name]) => [name, platform.packageNamed(name)])).toEqual(
        exported.map(([name, module, , resolved]) => [name, { module, exported: true, resolved: resolved === 'true' }]),
      );
      const modules = exported.map(([, module]) => module);
      expect(modules.filter((module) => !platform.hasModule(module))).toEqual([]);
    });

    // Internal packages differ between vendors and operating systems, so those of java.xml stand for the rest.
    it('owns internal packages, and calls no class in any of them missing', () => {
      const internal = layout()('package').filter(([, , isExported]) => isExported === 'false');
      expect(internal.length).toBeGreaterThan(400);
      expect(internal.filter(([name]) => !platform.isUnknowable(`${name}/Any`))).toEqual([]);
      for (const [name, module] of internal.filter((row) => row[1] === 'java.xml')) {
        expect(platform.packageNamed(name), name).toEqual({ module, exported: false, resolved: true });
      }
    });

    it('has every exported class with its kind, supertypes and permitted subclasses', () => {
      expect(api()('class').length).toBeGreaterThan(4000);
      const wrong = api()('class').filter(([name, modifiers, permitted]) => {
        const info = platform.classNamed(name);
        const flags = Access.Final | Access.Interface | Access.Abstract;
        if (!info || (info.access ^ Number(modifiers)) & flags || !(info.access & Access.Public)) return true;
        return info.permittedSubclasses.map((symbol) => symbols.text(symbol)).join() !== permitted;
      });
      expect(wrong).toEqual([]);
      const inherits = ([name, parent]) => hierarchyOf(platform, name).some((info) => info.name === symbols.of(parent));
      expect(api()('extends').filter((row) => !inherits(row))).toEqual([]);
    });

    it('has every public and protected member, bridges included, with its flags', () => {
      expect(api()('member').length).toBeGreaterThan(45_000);
      const wrong = api()('member').filter(([name, member, modifiers]) => {
        const access = platform.classNamed(name).declared(symbols.of(member));
        return access < 0 || (access ^ Number(modifiers)) & MEMBER_FLAGS;
      });
      expect(wrong).toEqual([]);
    });

    it('calls no non-public class of an exported package missing', () => {
      expect(api()('hidden').length).toBeGreaterThan(4000);
      expect(api()('hidden').filter(([name]) => !platform.classNamed(name) && !platform.isUnknowable(name))).toEqual(
        [],
      );
    });

    it('shows these classes, in every release, with all their supertypes and no method unimplemented', () => {
      for (let release = OLDEST_RELEASE; release <= NEWEST_RELEASE; release++) {
        const other = new Platform(release, symbols);
        const present = api()('class').filter(([name]) => other.classNamed(name));
        expect(present.length).toBeGreaterThan(3000);
        expect(
          present.flatMap(([name]) => unimplemented(other, name)),
          `Java ${release}`,
        ).toEqual([]);
      }
    });
  });
}

// Inputs that are made to any size, to show how the time grows with it. Each gives jarclash's arguments.
import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { cache, root } from './sets.js';

const builders = join(cache, 'builders.mjs');
buildSync({
  entryPoints: [join(root, 'test/support/jar.ts')],
  bundle: true,
  platform: 'node',
  format: 'esm',
  outfile: builders,
});
const { jar } = await import(pathToFileURL(builders).href);

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const callOf = (type, method) => `invokestatic ${type}.${method}()V`;
const staticMethod = (name, calls = []) => ({ method: `static ${name}()V`, calls });

function release(n, version, methods) {
  const classes = [{ name: `org.lib${n}.Api`, methods: methods.map((name) => staticMethod(name)) }];
  return jar({ id: `org.lib${n}:lib${n}:${version}`, classes });
}

function user(n) {
  const classes = [{ name: `org.user${n}.Caller`, calls: [callOf(`org.lib${n}.Api`, 'added')] }];
  return jar({ id: `org.user${n}:user${n}:1.0`, classes, dependencies: [`org.lib${n}:lib${n}:2.0`] });
}

/** Each dependency brings in the next, and one in ten is in the folder twice. */
function deepGraph(count) {
  const components = upTo(count).map((n) => ({
    type: 'library',
    'bom-ref': `lib${n}`,
    group: `org.lib${n}`,
    name: `lib${n}`,
    version: '2.0',
  }));
  const application = { type: 'application', 'bom-ref': 'app', group: 'org.app', name: 'app', version: '1' };
  const dependencies = ['app', ...upTo(count - 1).map((n) => `lib${n}`)].map((ref, n) => ({
    ref,
    dependsOn: [`lib${n}`],
  }));
  const graph = {
    bomFormat: 'CycloneDX',
    specVersion: '1.5',
    metadata: { component: application },
    components,
    dependencies,
  };
  return [
    ['bom.json', JSON.stringify(graph)],
    ...upTo(count).map((n) => [`lib/lib${n}-2.0.jar`, release(n, '2.0', ['kept', 'added'])]),
    ...upTo(count / 10).map((n) => [`lib/lib${10 * n}-1.0.jar`, release(10 * n, '1.0', ['kept'])]),
  ];
}

function brokenChain(count) {
  const step = (n) => ({
    name: `org.chain.Step${n}`,
    methods: [
      staticMethod('run', [
        callOf('org.lib0.Api', 'added'),
        ...(n + 1 < count ? [callOf(`org.chain.Step${n + 1}`, 'run')] : []),
      ]),
    ],
  });
  return [
    ['lib/app.jar', jar({ classes: [{ name: 'org.app.Main', calls: [callOf('org.chain.Step0', 'run')] }] })],
    ['lib/chain.jar', jar({ classes: upTo(count).map(step) })],
    ['lib/lib0-1.0.jar', release(0, '1.0', ['kept'])],
  ];
}

/** `size` is the smaller of the two that are timed. */
export const generated = {
  'one-class jars': {
    size: 1000,
    files: (count) => upTo(count).map((n) => [`lib/lib${n}-1.0.jar`, release(n, '1.0', ['kept'])]),
  },
  'pairs of conflicting jars': {
    size: 200,
    files: (count) =>
      upTo(count).flatMap((n) => [
        [`lib/lib${n}-1.0.jar`, release(n, '1.0', ['kept'])],
        [`lib/lib${n}-2.0.jar`, release(n, '2.0', ['kept', 'added'])],
        [`lib/user${n}-1.0.jar`, user(n)],
      ]),
  },
  'problems under --repository': {
    size: 50,
    options: (folder) => ['--repository', join(folder, 'repository')],
    files: (count) =>
      upTo(count).flatMap((n) => [
        [`lib/lib${n}-1.0.jar`, release(n, '1.0', ['kept'])],
        [`lib/user${n}-1.0.jar`, user(n)],
        [`repository/org/lib${n}/lib${n}/2.0/lib${n}-2.0.jar`, release(n, '2.0', ['kept', 'added'])],
      ]),
  },
  'levels of a dependency graph': {
    size: 500,
    options: (folder) => ['--graph', join(folder, 'bom.json'), '--format', 'json'],
    files: deepGraph,
  },
  'broken calls in a chain': { size: 500, options: () => ['--format', 'json'], files: brokenChain },
};

export function argumentsFor(name, count) {
  const { files, options } = generated[name];
  const folder = join(cache, 'generated', `${name.replace(/\W+/g, '-')}-${count}`);
  if (!existsSync(folder)) {
    for (const [path, bytes] of files(count)) {
      mkdirSync(dirname(join(`${folder}.partial`, path)), { recursive: true });
      writeFileSync(join(`${folder}.partial`, path), bytes);
    }
    renameSync(`${folder}.partial`, folder);
  }
  return [join(folder, 'lib'), ...(options?.(folder) ?? [])];
}

// Bundles src/ into dist/, because loading a few files starts far faster than loading a few hundred.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildKernel } from './lib/build-kernel.js';

const root = fileURLToPath(new URL('..', import.meta.url));
// `import text from './file?raw'`, which Vite gives the tests.
const rawImports = {
  name: 'raw-imports',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.(css|js|json|md)$/ }, ({ path, suffix }) =>
      suffix === '?raw' ? { contents: readFileSync(path), loader: 'text' } : undefined,
    ),
};
const common = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  outdir: 'dist',
  plugins: [rawImports],
  // This inlines constants, which would otherwise be variables that hot loops read.
  minifySyntax: true,
};
const asModule = {
  ...common,
  format: 'esm',
  // Bundled CommonJS packages require Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
  },
};
const withTypes = !process.argv.includes('--no-types');

// V8 would take old bytecode for a bundle of the same length.
rmSync(join(root, withTypes ? 'dist' : 'dist/cli.js.bytecode'), { recursive: true, force: true });
await Promise.all([
  buildKernel(root),
  build({ ...asModule, entryPoints: { index: 'src/index.ts' }, splitting: true }),
  // A thread that needs no loader of ES modules is at work sooner.
  build({
    ...common,
    entryPoints: { worker: 'src/scan/worker.ts' },
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    banner: { js: "const bundleUrl = require('node:url').pathToFileURL(__filename);" },
    define: { 'import.meta.url': 'bundleUrl' },
  }),
  build({
    ...common,
    entryPoints: { cli: 'src/cli/main.ts' },
    format: 'cjs',
    // bin/load-cli.js calls this function.
    banner: { js: '(function (module, require, bundleUrl) {' },
    footer: { js: '})' },
    minifyWhitespace: true,
    // Only a configuration or a baseline needs these, and they would double what every run has to load.
    external: ['zod', 'jsonc-parser', 'picomatch'],
    alias: { 'node:child_process': './scripts/lib/lazy-child-process.cjs' },
    define: { 'import.meta.url': 'bundleUrl' },
  }),
]);
// esbuild leaves regular expressions and tagged templates as they are, and one such character doubles the text in memory.
const cli = join(root, 'dist/cli.js');
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync(cli, readFileSync(cli, 'utf8').replace(/[\x80-\uffff]/g, escaped));
execFileSync(process.execPath, ['scripts/save-bytecode.js'], { cwd: root, stdio: ['ignore', 'ignore', 'inherit'] });

if (withTypes) {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  execFileSync(process.execPath, [join(typescript, 'bin/tsc')], { cwd: root, stdio: 'inherit' });
}

// Bundles src/ into dist/, because loading a few files starts far faster than loading a few hundred.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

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
  format: 'esm',
  mainFields: ['module', 'main'],
  outdir: 'dist',
  plugins: [rawImports],
  // Bundled CommonJS packages require Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
  },
};
const withTypes = !process.argv.includes('--no-types');

// A build for tests leaves older chunks in place, since a running test may still load them.
if (withTypes) rmSync(join(root, 'dist'), { recursive: true, force: true });
await Promise.all([
  build({ ...common, entryPoints: { index: 'src/index.ts', cli: 'src/cli/main.ts' }, splitting: true }),
  build({ ...common, entryPoints: { worker: 'src/scan/worker.ts' } }),
]);

if (withTypes) {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  execFileSync(process.execPath, [join(typescript, 'bin/tsc')], { cwd: root, stdio: 'inherit' });
}

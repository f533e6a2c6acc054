// Packs the built jarclash into the plugins, and has Maven install them. Arguments take the place of "install".
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { create } from 'tar';

const root = fileURLToPath(new URL('..', import.meta.url));
const readJson = (name) => JSON.parse(readFileSync(join(root, name), 'utf8'));

/** Types, source maps, and bytecode that only this Node could use. */
const UNUSED = /\.(d\.[cm]?ts|map|bytecode)$|^dist\/types\b|^node_modules\/zod\/src\b/;

const libraries = Object.entries(readJson('package-lock.json').packages)
  .filter(([path, { dev }]) => path !== '' && !dev)
  .map(([path]) => path);
const file = join(root, 'plugins/launcher/target/packed/jarclash/launcher/jarclash.tar.gz');
mkdirSync(dirname(file), { recursive: true });
// With no times in it, the same sources give the same archive, and so the same folder in a user's cache.
create(
  {
    file,
    cwd: root,
    sync: true,
    gzip: true,
    follow: true,
    portable: true,
    noMtime: true,
    filter: (path) => !UNUSED.test(path),
  },
  ['package.json', 'LICENSE', ...readJson('package.json').files, ...libraries],
);

const goals = process.argv.length > 2 ? process.argv.slice(2) : ['install'];
// On Windows mvn is a batch file, which only a shell can start.
const maven = spawnSync('mvn', ['--batch-mode', '--no-transfer-progress', ...goals], {
  cwd: join(root, 'plugins'),
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
if (maven.error) console.error('Building the plugins needs Maven on the PATH.');
process.exitCode = maven.status ?? 1;

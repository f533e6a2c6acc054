import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { outputOf, projectRoot, run, skipsAllowed, tempDir, writeFiles } from '../support/index.js';

const INSTALL = ['install', '--save-dev', '--prefer-offline', '--no-audit', '--no-fund'];

function npm(args: string[], cwd: string) {
  // On Windows npm is a batch file, which only a shell can start.
  return process.platform === 'win32' ? run('cmd', ['/c', 'npm', ...args], { cwd }) : run('npm', args, { cwd });
}

function git(args: string[], cwd: string): string {
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  return outputOf(run('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd }));
}

/** Packing rebuilds dist/, which other tests are running, so it is done on a copy of what git would commit. */
function copyOfCheckout(): string {
  const copy = tempDir();
  const files = git(['ls-files', '-z', '--cached', '--others', '--exclude-standard'], projectRoot).split('\0');
  for (const file of files.filter((each) => each && existsSync(join(projectRoot, each))))
    cpSync(join(projectRoot, file), join(copy, file));
  return copy;
}

/** A user's project, outside the checkout, with jarclash installed from `source`. */
function consumerOf(source: string): string {
  const cwd = tempDir({
    'package.json': '{ "type": "module" }',
    'jarclash.config.json': '{ "java": 21, "exclude": ["none"] }',
  });
  cpSync(join(projectRoot, 'samples/conflicted'), join(cwd, 'conflicted'), { recursive: true });
  outputOf(npm([...INSTALL, source], cwd));
  return cwd;
}

function expectToAudit(cwd: string): void {
  const command = ['exec', '--no', '--', 'jarclash'];
  const { status, stdout } = npm([...command, 'conflicted', '--threads', '2', '-o', 'out.html'], cwd);
  expect(stdout).toContain('Two versions of com.example.money:money');
  expect(status).toBe(1);
  expect(readFileSync(join(cwd, 'out.html'), 'utf8')).toContain('money-1.4.0.jar');
  expect(outputOf(npm([...command, 'explain'], cwd))).toContain('duplicate-class');
}

const probe = ['view', 'yauzl', 'version', '--prefer-online', '--fetch-retries=0', '--fetch-timeout=20000'];
const lacks =
  npm(probe, projectRoot).status !== 0
    ? 'the npm registry'
    : !existsSync(join(projectRoot, '.git'))
      ? 'a git checkout'
      : undefined;

function itOnline(name: string, body: () => void): void {
  it(name, ({ skip }) => {
    if (lacks && skipsAllowed) skip(`needs ${lacks}`);
    if (lacks) throw new Error(`This test needs ${lacks}, and JARCLASH_NO_SKIPS=1 allows no skips.`);
    body();
  });
}

describe('installed outside the checkout', () => {
  let packed: string | undefined;
  function fromTarball(): string {
    if (packed) return packed;
    const [copy, destination] = [copyOfCheckout(), tempDir()];
    symlinkSync(join(projectRoot, 'node_modules'), join(copy, 'node_modules'), 'junction');
    outputOf(npm(['pack', '--pack-destination', destination], copy));
    packed = consumerOf(join(destination, readdirSync(destination)[0]));
    return packed;
  }

  itOnline('from npm pack, it audits the sample and ships its schemas', () => {
    const cwd = fromTarball();
    expectToAudit(cwd);
    expect(readdirSync(join(cwd, 'node_modules/jarclash/schemas'))).toContain('config.schema.json');
  });

  itOnline('a strict TypeScript program compiles against it without @types/node, and runs', () => {
    const compilerOptions = { strict: true, skipLibCheck: false, module: 'nodenext', target: 'es2022', types: [] };
    const cwd = writeFiles(fromTarball(), {
      'program.ts': readFileSync(join(import.meta.dirname, 'program.ts.txt')),
      'tsconfig.json': JSON.stringify({ compilerOptions, files: ['program.ts'] }),
    });
    outputOf(run(process.execPath, [join(projectRoot, 'node_modules/typescript/bin/tsc')], { cwd }));
    expect(JSON.parse(outputOf(run(process.execPath, ['program.js'], { cwd })))).toEqual({
      java: 21,
      passed: false,
      broken: ['plusPercent'],
      hasProgress: true,
      verdict: 'Failed',
      jars: 10,
      copies: 2,
      hasFactories: true,
      explained: true,
      unchanged: true,
      page: 'fat-jar',
      rejects: true,
    });
  });

  itOnline('from a git URL, it builds itself and audits the sample', () => {
    const repository = copyOfCheckout();
    for (const step of [['init'], ['add', '--all'], ['commit', '-m', 'Copy']]) git(step, repository);
    expectToAudit(consumerOf(`git+${pathToFileURL(repository)}`));
  });
});

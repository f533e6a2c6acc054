import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect } from 'vitest';
import { outputOf, projectRoot, run, writeFiles } from '../support/index.js';
import { consumerOf, copyOfCheckout, git, itOnline, npm, packedTarball } from './installs.js';

function expectToAudit(cwd: string): void {
  const command = ['exec', '--no', '--', 'jarclash'];
  const { status, stdout } = npm([...command, 'conflicted', '--threads', '2', '-o', 'out.html'], cwd);
  expect(stdout).toContain('Two versions of com.example.money:money');
  expect(status).toBe(1);
  expect(readFileSync(join(cwd, 'out.html'), 'utf8')).toContain('money-1.4.0.jar');
  expect(outputOf(npm([...command, 'explain'], cwd))).toContain('duplicate-class');
}

describe('installed outside the checkout', () => {
  let packed: string | undefined;
  function fromTarball(): string {
    packed ??= consumerOf(packedTarball());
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
    expectToAudit(
      consumerOf(`git+${pathToFileURL(repository)}`, (args, cwd) => npm([...args, '--allow-git=root'], cwd)),
    );
  });
});

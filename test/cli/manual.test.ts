import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import glob from 'fast-glob';
import { describe, expect, it } from 'vitest';
import { itWith, jarclash, outputOf, projectRoot, run, tempDir, writeFiles } from '../support/index.js';

const PAGES = glob.sync(['README.md', 'docs/*.md'], { cwd: projectRoot }).sort();
const textOf = (page) => readFileSync(join(projectRoot, page), 'utf8');
const blocksOf = (page, language) =>
  Array.from(textOf(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs')), ([, block]) => block);

const commandsOf = (page) =>
  blocksOf(page, 'sh')
    .flatMap((block) => block.match(/(?<=^jarclash )[^#\n]*/gm) ?? [])
    .map((line) => Array.from(line.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word));
const runsBuild = (args) => args.includes('--build');

function checkout(files = {}) {
  const cwd = tempDir(files);
  cpSync(join(projectRoot, 'samples'), join(cwd, 'samples'), { recursive: true });
  return cwd;
}

function expectToWork(args, cwd) {
  const { status, stdout, stderr } = jarclash(args, { cwd });
  expect([0, 1], `jarclash ${args.join(' ')}: ${stderr}`).toContain(status);
  expect(stdout).not.toBe('');
  for (const file of args.filter((_, index) => args[index - 1] === '-o'))
    expect(existsSync(join(cwd, file))).toBe(true);
  return stdout;
}

describe('the manual', () => {
  it.each(PAGES.filter((page) => !commandsOf(page).every(runsBuild)))('has commands that work, in %s', (page) => {
    const cwd = checkout();
    for (const args of commandsOf(page).filter((each) => !runsBuild(each))) {
      const output = expectToWork(args, cwd);
      if (args[0] === 'why') expect(output).toContain('The class path explains');
    }
  });

  itWith('maven', 'has commands that work with a build', () => {
    const cwd = checkout();
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.org'];
    for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Sample']])
      outputOf(run('git', args, { cwd }));
    const commands = new Map(
      PAGES.flatMap(commandsOf)
        .filter(runsBuild)
        .map((args) => [args.join(' '), args]),
    );
    expect(commands.size).toBeGreaterThan(1);
    for (const args of commands.values()) expectToWork(args, cwd);
  });

  it('has a configuration and a program that work', () => {
    const [[config], [program]] = ['jsonc', 'js'].map((language) => blocksOf('docs/reference.md', language));
    const cwd = writeFiles(checkout({ 'node_modules/': '' }), { 'jarclash.config.json': config, 'audit.mjs': program });
    symlinkSync(projectRoot, join(cwd, 'node_modules/jarclash'), 'junction');
    expect(expectToWork([], cwd)).toContain('Java 21');
    expect(outputOf(run(process.execPath, ['audit.mjs'], { cwd }))).toContain('money-1.4.0.jar');
  });

  it('links only to pages and headings that exist', () => {
    const anchorsOf = (page) =>
      (textOf(page).match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const dead = glob.sync(['README.md', '{docs,samples}/**/*.md'], { cwd: projectRoot }).flatMap((page) =>
      [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(([link, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        const exists = existsSync(join(projectRoot, target)) && (!anchor || anchorsOf(target).includes(anchor));
        return exists ? [] : `${page}${link}`;
      }),
    );
    expect(dead).toEqual([]);
  });
});

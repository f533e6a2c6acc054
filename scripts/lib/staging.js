// Lays out real jars and a main class in a folder of the ignored .cache/ that stays from run to run.
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { contentHash } from './content-hash.js';
import { jdkTool } from './tools.js';

const cache = fileURLToPath(new URL('../../.cache', import.meta.url));

/**
 * The folder `path` of the cache, filled anew only when `recipe` has changed. `fill` gets an empty folder and returns
 * jarclash's arguments. They are kept in the file `args`, so that `jarclash $(cat args)` repeats the audit by hand.
 */
export function stagedFolder(path, recipe, fill) {
  const cwd = join(cache, path);
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const isCurrent = () => existsSync(join(cwd, 'recipe')) && read('recipe') === contentHash(recipe);
  if (!isCurrent()) {
    mkdirSync(dirname(cwd), { recursive: true });
    const scratch = mkdtempSync(join(dirname(cwd), '.scratch-'));
    try {
      writeFileSync(join(scratch, 'args'), `${fill(scratch).join('\n')}\n`);
      writeFileSync(join(scratch, 'recipe'), contentHash(recipe));
      // Another run may have staged it meanwhile, and be reading it.
      if (!isCurrent()) {
        rmSync(cwd, { recursive: true, force: true });
        renameSync(scratch, cwd);
      }
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
  return { cwd, args: read('args').trimEnd().split('\n') };
}

/** Puts cached files into a folder, as hard links where the file system has them. */
export function placeFiles(files, directory) {
  mkdirSync(directory, { recursive: true });
  for (const file of files) {
    try {
      linkSync(file, join(directory, basename(file)));
    } catch {
      copyFileSync(file, join(directory, basename(file)));
    }
  }
}

export function compileMain(source, jars, output, release = 11) {
  const scratch = mkdtempSync(join(tmpdir(), 'jarclash-main-'));
  try {
    writeFileSync(join(scratch, 'Main.java'), source);
    const options = ['-J-XX:TieredStopAtLevel=1', '-proc:none', '-nowarn', '--release', `${release}`, '-d', output];
    const javac = jdkTool('javac', release > 17 ? 25 : 17);
    execFileSync(javac, [...options, '-cp', jars.join(delimiter), join(scratch, 'Main.java')], { stdio: 'pipe' });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

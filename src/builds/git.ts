import { join } from 'node:path';
import { causeOf, JarclashError, systemCode } from '../support/errors.js';
import { start } from './start.js';

/** A line that the work tree has and the ref has not. */
export interface AddedLine {
  /** From the folder in which git ran. */
  file: string;
  line: number;
  text: string;
}

const BUILD_FILES = ['*pom.xml', '*.gradle', '*.gradle.kts', '*.versions.toml', '*gradle.properties'];

/** Reads a repository, and changes neither its work tree nor its index. */
export class Git {
  constructor(
    private readonly cwd: string,
    private readonly signal?: AbortSignal,
  ) {}

  /** The path from the top of the work tree to the folder, and the commit. */
  async locate(ref: string): Promise<{ prefix: string; commit: string }> {
    const prefix = (await this.run(['rev-parse', '--show-prefix'])).replace(/\n$/, '');
    const commit = await this.run(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]).catch(
      () => {
        this.signal?.throwIfAborted();
        throw new JarclashError(`--since ${ref}: git knows no such commit. In a shallow clone, fetch it first.`);
      },
    );
    return { prefix, commit: commit.trim() };
  }

  /** Writes the commit's files to `folder`, by way of an index in `scratch`. */
  async export(commit: string, folder: string, scratch: string): Promise<void> {
    const top = (await this.run(['rev-parse', '--show-toplevel'])).replace(/\n$/, '');
    const env = { GIT_INDEX_FILE: join(scratch, 'index') };
    await this.run(['-C', top, 'read-tree', commit], env);
    await this.run(['-C', top, 'checkout-index', '--all', `--prefix=${folder}/`], env);
  }

  async addedBuildLines(commit: string): Promise<AddedLine[]> {
    const settings = ['--patch', '--unified=0', '--relative', '--no-prefix'];
    const patch = await this.run([
      '-c',
      'core.quotePath=false',
      'diff-index',
      ...settings,
      commit,
      '--',
      ...BUILD_FILES,
    ]);
    const added: AddedLine[] = [];
    let [file, line, isInHunk] = ['', 0, false];
    for (const text of patch.split('\n')) {
      const hunk = /^@@ \S+ \+(\d+)/.exec(text);
      if (hunk) [line, isInHunk] = [Number(hunk[1]), true];
      else if (text.startsWith('diff ')) isInHunk = false;
      else if (!isInHunk && text.startsWith('+++ ')) file = text.slice('+++ '.length).replace(/\t$/, '');
      else if (isInHunk && text.startsWith('+')) added.push({ file, line: line++, text: text.slice(1) });
    }
    return added;
  }

  private async run(args: readonly string[], env: Record<string, string> = {}): Promise<string> {
    const { cwd, signal } = this;
    const said = ['', ''];
    const into = (index: number) => async (stream: AsyncIterable<string>) => {
      for await (const chunk of stream) said[index] += chunk;
    };
    const ending = await start(['git', ...args], { cwd, signal, env: { ...process.env, ...env } }, [
      into(0),
      into(1),
    ]).catch((error) => {
      signal?.throwIfAborted();
      throw new JarclashError(
        `Cannot start git: ${systemCode(error) === 'ENOENT' ? 'it is not on the PATH' : causeOf(error)}.`,
      );
    });
    if (ending !== 0) throw new JarclashError(`--since needs git, which failed: ${said[1].trim()}`);
    return said[0];
  }
}

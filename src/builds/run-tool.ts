import { spawn } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { foldersFrom } from '../discover/build-module.js';
import type { DiskPath } from '../discover/location.js';
import { linesOf } from '../formats/dependencies/graph-file.js';
import { causeOf, JarclashError, systemCode } from '../support/errors.js';

const IS_WINDOWS = process.platform === 'win32';
const QUOTED_LINES = 30;
/** What the tools add to every failure. */
const BOILERPLATE = /^(\[ERROR\] (To see the full|Re-run Maven|For more information|\[Help \d)|\* Try:)/;

export interface Tool {
  label: string;
  command: string;
  /** The script that a project may bring, on Unix and on Windows. */
  wrappers: readonly [string, string];
}

export interface ToolRun {
  succeeded: boolean;
  /** An error that quotes what the tool said. */
  failure(): JarclashError;
}

function isExecutable(file: DiskPath): boolean {
  try {
    accessSync(file.absolute, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** A wrapper counts up to the top of the build. It often loses its execute bit on the way through Windows. */
function commandOf({ command, wrappers }: Tool, folder: DiskPath, top: DiskPath): string[] {
  const wrapper = foldersFrom(folder)
    .filter(({ absolute }) => absolute.length >= top.absolute.length)
    .map((each) => each.resolve(wrappers[Number(IS_WINDOWS)]))
    .find((file) => file.stats()?.isFile());
  if (!wrapper) return [command];
  return isExecutable(wrapper) ? [wrapper.absolute] : ['sh', wrapper.absolute];
}

function ownMessage(output: string): string {
  const lines = linesOf(output).filter((line) => !/^(\[ERROR\])?\s*$/.test(line));
  const start = lines.findIndex((line) => /^(\[(ERROR|FATAL)\]|FAILURE:)/.test(line));
  const said = start < 0 ? lines.slice(-QUOTED_LINES) : lines.slice(start, start + QUOTED_LINES);
  const end = said.findIndex((line) => BOILERPLATE.test(line));
  return (end > 0 ? said.slice(0, end) : said).join('\n');
}

/** Runs the project's wrapper, or else the tool on the PATH. This is the only place where jarclash starts anything. */
export function runTool(
  tool: Tool,
  args: readonly string[],
  { folder, top = folder, signal }: { folder: DiskPath; top?: DiskPath; signal?: AbortSignal },
): Promise<ToolRun> {
  const words = [...commandOf(tool, folder, top), ...args];
  // On Windows the tools are batch files, which only a shell starts. A quoted bare name would lose its own folder.
  const [command, ...rest] = IS_WINDOWS
    ? [words.map((word) => (word === tool.command ? word : `"${word}"`)).join(' ')]
    : words;
  return new Promise((resolve, reject) => {
    const child = spawn(command, rest, {
      cwd: folder.absolute,
      shell: IS_WINDOWS,
      signal,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const output: Buffer[] = [];
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => output.push(chunk));
    child.on('error', (error) => {
      const absent = `${tool.command} is not on the PATH, and the project has no ${tool.wrappers[0]}`;
      const cause = systemCode(error) === 'ENOENT' && command === tool.command ? absent : causeOf(error);
      reject(signal?.aborted ? signal.reason : new JarclashError(`Cannot start ${tool.label}: ${cause}.`));
    });
    child.on('close', (status) => {
      const message = (): string => ownMessage(Buffer.concat(output).toString());
      const failure = (): JarclashError => new JarclashError(`${tool.label} failed in ${folder.shown}:\n${message()}`);
      resolve({ succeeded: status === 0, failure });
    });
  });
}

import { accessSync, constants, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { foldersFrom } from '../discover/build-module.js';
import type { DiskPath } from '../discover/location.js';
import { causeOf, JarclashError, systemCode } from '../support/errors.js';
import { IS_WINDOWS, start } from './start.js';
import { ToolOutput } from './tool-output.js';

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
function commandOf({ label, command, wrappers }: Tool, folder: DiskPath, top: DiskPath): string[] {
  const wrapper = foldersFrom(folder)
    .filter(({ absolute }) => absolute.length >= top.absolute.length)
    .map((each) => each.resolve(wrappers[Number(IS_WINDOWS)]))
    .find((file) => file.stats()?.isFile());
  if (!wrapper) return [command];
  if (!IS_WINDOWS && /^[^\n]*\r\n/.test(readFileSync(wrapper.absolute, 'latin1')))
    throw new JarclashError(
      `Cannot start ${label}: ${wrapper.shown} has Windows line ends (CRLF), which a shell cannot run. Convert it to LF, and keep it so with "${wrapper.name} text eol=lf" in .gitattributes.`,
    );
  return isExecutable(wrapper) ? [wrapper.absolute] : ['sh', wrapper.absolute];
}

/** Runs the project's wrapper, or else the tool on the PATH. */
export async function runTool(
  tool: Tool,
  args: readonly string[],
  { folder, top = folder, signal }: { folder: DiskPath; top?: DiskPath; signal?: AbortSignal },
): Promise<ToolRun> {
  const program = commandOf(tool, folder, top);
  const words = [...program, ...args];
  // On Windows the tools are batch files, which only a shell starts. A quoted bare name would lose its own folder.
  const command = IS_WINDOWS ? [words.map((word) => (word === tool.command ? word : `"${word}"`)).join(' ')] : words;
  const output = new ToolOutput();
  const read = (stream: AsyncIterable<string>): Promise<void> => output.read(stream);
  const ending = await start(command, { cwd: folder.absolute, shell: IS_WINDOWS, signal }, [read, read]).catch(
    (error) => {
      const absent = `${tool.command} is not on the PATH, and the project has no ${tool.wrappers[0]}`;
      const cause = systemCode(error) === 'ENOENT' && command[0] === tool.command ? absent : causeOf(error);
      throw signal?.aborted ? signal.reason : new JarclashError(`Cannot start ${tool.label}: ${cause}.`);
    },
  );
  const ended = typeof ending === 'number' ? `ended with status ${ending}` : `was killed by ${ending}`;
  const silence = `${basename(program.at(-1) ?? '')} ${ended}, printed nothing and gave no class path.`;
  return {
    succeeded: ending === 0,
    failure: () => new JarclashError(`${tool.label} failed in ${folder.shown}:\n${output.message() || silence}`),
  };
}

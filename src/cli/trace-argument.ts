import { createReadStream, existsSync } from 'node:fs';
import { LONGEST_TRACE, TRACE_TOO_LONG } from '../contract/answers.js';
import { JarclashError } from '../index.js';
import { causeOf } from '../support/errors.js';

/** NoSuchMethodError.log is a file that is missing, and not an error. */
const ERROR_TEXT = /\w(?:Error|Exception)(?::|\s|$)|\n|method did not exist|attempt was made to call|^SLF4J\S*: /;

/** The bytes of a file or of stdin, or the argument itself if it is an error and no file. */
export async function readTrace(argument: string): Promise<string | Uint8Array> {
  if (ERROR_TEXT.test(argument) && !existsSync(argument)) return argument;
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of argument === '-' ? process.stdin : createReadStream(argument)) {
      size += chunk.length;
      if (size > LONGEST_TRACE) throw new Error(TRACE_TOO_LONG);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw new JarclashError(`Cannot read the trace ${argument}: ${causeOf(error)}.`);
  }
}

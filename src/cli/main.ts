import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { JarclashError } from '../index.js';
import { causeOf } from '../support/errors.js';
import { packageFile } from '../support/package-file.js';
import { addCheck } from './check.js';
import { Exit } from './deliver.js';
import { addQuestions } from './questions.js';
import { printMessage } from './terminal.js';

const EXAMPLES = `
Examples:
  jarclash webapp/WEB-INF/lib
  jarclash app.war --provided tomcat/lib -o report.html
  jarclash 'lib/**/*.jar' --fail-on duplicate-class
  jarclash -cp 'classes:lib/*' --java 21
  jarclash which com.google.common.base.Preconditions lib
  jarclash why catalina.out app.war

Exit codes: 0 passed, 1 findings at or above --fail-on, 2 could not do the job.`;

function buildProgram(): Command {
  const program = new Command('jarclash')
    .description('Says what the JVM will do with a set of jars, why, and what to remove.')
    .usage('[command] <input>... [options]')
    .version(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version)
    .configureOutput({ outputError: (text) => printMessage(text.replace(/^error: /, '').trimEnd()) })
    .exitOverride();
  addCheck(program);
  addQuestions(program);
  const [check] = program.commands;
  check.addHelpText('after', EXAMPLES);
  // Auditing is what most people come for, so the first help that they see has its options.
  return program.addHelpText(
    'after',
    () => `\n${check.helpInformation().replace(/^.*?\n(?=Arguments:)/s, '')}${EXAMPLES}`,
  );
}

/** Runs the command line, and sets the exit code. */
export async function main(args: readonly string[]): Promise<void> {
  // Java spells these with one dash, which would read as -c -p.
  const spelled = args.map((arg) => (arg === '-cp' || arg === '-classpath' ? '--class-path' : arg));
  try {
    await buildProgram().parseAsync(spelled, { from: 'user' });
  } catch (error) {
    if (error instanceof JarclashError) printMessage(error.message);
    else if (!(error instanceof CommanderError))
      printMessage(`Internal error: ${causeOf(error)}. JARCLASH_DEBUG=1 shows where.`);
    if (process.env.JARCLASH_DEBUG) console.error(error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? Exit.passed : Exit.couldNotRun;
  }
}

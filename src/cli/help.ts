import type { Command } from 'commander';

const EXIT_CODES = 'Exit codes: 0 passed, 1 findings at or above --fail-on, 2 could not do the job.';

const EXAMPLES: Readonly<Record<string, readonly string[]>> = {
  check: [
    'webapp/WEB-INF/lib',
    'app.war --provided tomcat/lib -o report.html',
    '--build',
    "'mods/*/lib/*.jar' --fail-on duplicate-class",
    "-cp 'classes:lib/*' --java 21",
    'lib --baseline jarclash-baseline.json --update-baseline',
  ],
  jars: ['jars lib', 'jars app.war --attribute Automatic-Module-Name'],
  which: ['which com.google.common.base.Preconditions lib', 'which logback.xml app.war'],
  jaxp: ['jaxp app.war --provided tomcat/lib'],
  why: ['why catalina.out app.war', 'why - lib < trace.txt'],
  diff: ['diff app-1.0.war app-1.1.war', 'diff last-release.json lib --fail-on warning'],
  upgrade: ['upgrade app.war --from 8 --to 21', 'upgrade app.war --from 11 --to 17 --jakarta -o upgrade.html'],
  explain: ['explain', 'explain duplicate-class', 'explain NoSuchMethodError'],
};

function examplesText(examples: readonly string[]): string {
  return ['', 'Examples:', ...examples.map((example) => `  jarclash ${example}`)].join('\n');
}

export function addExamples(program: Command): void {
  for (const command of program.commands) {
    const name = command.name();
    const exitCodes = ['check', 'diff', 'upgrade'].includes(name) ? `\n\n${EXIT_CODES}` : '';
    command.addHelpText('after', examplesText(EXAMPLES[name]) + exitCodes);
  }
  // Auditing is what most people come for, so the first help that they see has its options.
  program.addHelpText('after', () => {
    const options = program.commands[0].helpInformation().replace(/^.*?\n(?=Arguments:)/s, '');
    const examples = [...EXAMPLES.check, EXAMPLES.which[0], EXAMPLES.why[0], EXAMPLES.diff[0]];
    return `\n${options.replace(/\nOptions:\n.*--help.*\n/, '')}${examplesText(examples)}\n\n${EXIT_CODES}`;
  });
}

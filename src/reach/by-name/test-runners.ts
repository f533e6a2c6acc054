import { servicesOf } from '../../classpath/services.js';
import { TEST_RUNNERS, type TestRunner } from '../../conventions/test-runners.js';
import { Mention } from '../../kernel/layout.js';
import type { Link } from '../graph.js';
import { MAYBE } from '../path-flags.js';
import type { Program, Starter } from '../program.js';
import { handOut } from './public-api.js';

/** On a test class path, the build tool calls the launcher and the engines that are there. */
export function testRunners(program: Program): Starter {
  const { classes, own, graph } = program;
  const { scope } = classes;
  const hasTests = ({ marks }: TestRunner): boolean =>
    classes
      .annotatedWith(
        marks.map((mark) => scope.symbols.of(mark)),
        Mention.ClassAnnotation | Mention.MemberAnnotation,
      )
      .some((file) => own.has(file));
  const run = (link: Link): void => {
    for (const { launchers, engines = '' } of TEST_RUNNERS.filter((runner) => program.jarsAlone || hasTests(runner))) {
      const providers =
        servicesOf(scope)
          .get(engines)
          ?.flatMap((file) => file.providers) ?? [];
      for (const name of [...launchers, ...providers]) handOut(program, name, link, MAYBE);
    }
  };
  return { atLaunch: (link) => link(graph.addFile('the test runner', run), MAYBE) };
}

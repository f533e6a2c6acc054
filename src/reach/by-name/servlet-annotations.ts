import { isWebLoader } from '../../discover/loader.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { MAYBE } from '../exposure.js';
import type { Program, Starter } from '../program.js';

const SERVLET_TYPE = /^(javax|jakarta)\/servlet\/(http\/)?\w*(Servlet|Filter|Listener)$/;
const DEPLOYED = /^(javax|jakarta)\/servlet\/annotation\/Web(Servlet|Filter|Listener)$/;
const HANDLES_TYPES = /^(javax|jakarta)\/servlet\/annotation\/HandlesTypes$/;

/** What a container finds by scanning the classes of a web app (Servlet 6.0, chapter 8). */
export function servletAnnotations(program: Program): Starter {
  const { classes } = program;
  const { scope } = classes;
  if (!isWebLoader(scope.loader.kind)) return {};
  const subtypesOf = (isWanted: (name: string) => boolean): LoadedFile[] => {
    const answers = new Map<number, boolean>();
    const leadsThere = (symbol: number): boolean => {
      const known = symbol < 0 ? false : answers.get(symbol);
      if (known !== undefined) return known;
      answers.set(symbol, false);
      const answer = isWanted(scope.symbols.text(symbol)) || classes.files(symbol).some(extendsIt);
      answers.set(symbol, answer);
      return answer;
    };
    const extendsIt = ({ info }: LoadedFile): boolean => leadsThere(info.superName) || info.interfaces.some(leadsThere);
    return classes.loadable(scope.own.flatMap((jar) => jar.classes())).filter(extendsIt);
  };
  return {
    atLaunch(link) {
      for (const file of subtypesOf((name) => SERVLET_TYPE.test(name)))
        if (classes.annotationsOf(file).some(({ type }) => DEPLOYED.test(type))) link(program.started(file), MAYBE);
    },
    onStarted(initializer, link) {
      const wanted = classes
        .annotationsOf(initializer)
        .flatMap(({ type, values }) => (HANDLES_TYPES.test(type) ? values : []));
      if (wanted.length === 0) return;
      for (const file of subtypesOf((name) => wanted.some(({ value }) => value === name)))
        link(program.started(file), MAYBE);
    },
  };
}

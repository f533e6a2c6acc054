import { isWebLoader } from '../../discover/loader.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { append } from '../../support/collections.js';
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
    const bySupertype = new Map<number, LoadedFile[]>();
    for (const file of classes.loadable(scope.own.flatMap((jar) => jar.classes())))
      for (const type of [file.info.superName, ...file.info.interfaces]) if (type >= 0) append(bySupertype, type, file);
    const found = new Set(
      [...bySupertype].flatMap(([type, files]) => (isWanted(scope.symbols.text(type)) ? files : [])),
    );
    for (const { info } of found) for (const subtype of bySupertype.get(info.name) ?? []) found.add(subtype);
    return [...found];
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

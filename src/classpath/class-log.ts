/** What a JVM's log of loaded classes shows about one application: what ran, and which jars came first. */
import type { ClassFile, Jar } from '../scan/jar.js';
import { getOrCreate, groupBy, sortedBy, unique } from '../support/collections.js';
import type { LogSources } from './log-sources.js';
import type { LoggedRun, Scope } from './scope.js';

/** The copies that the class log shows being loaded, in an order that the log's own does not change. */
export function classesInLog(scope: Scope): ClassFile[] {
  const jars = new Set(scope.jars);
  return scope.context.run?.classes.filter(({ jar }) => jars.has(jar)) ?? [];
}

function transitive(direct: ReadonlyMap<Jar, ReadonlySet<Jar>>): Map<Jar, Set<Jar>> {
  return new Map(
    [...direct].map(([jar, next]) => {
      const later = new Set(next);
      for (const each of later) for (const further of direct.get(each) ?? []) later.add(further);
      return [jar, later];
    }),
  );
}

/** A loader takes the first copy that it finds, so the jar of a loaded class precedes the others that have it. */
export function loggedRun(unordered: Scope, { files, unplaced }: LogSources): LoggedRun {
  const jars = new Set(unordered.jars);
  const placed = files.filter(({ jar }) => jars.has(jar));
  const direct = new Map<Jar, Set<Jar>>();
  const unexpected: ClassFile[] = [];
  for (const [name, loaded] of groupBy(placed, (file) => file.name)) {
    const contenders = unordered.contenders(name);
    for (const file of loaded) {
      // A parent loads its own copy for its own code, whatever the application gets.
      const rivals = contenders.filter(
        ({ jar }) => jar !== file.jar && (jar.loader === file.jar.loader || jar.loader === file.jar.loader.shared),
      );
      if (contenders.includes(file))
        for (const { jar } of rivals) getOrCreate(direct, file.jar, () => new Set()).add(jar);
      else if (rivals.some(({ jar }) => jar.loader === file.jar.loader)) unexpected.push(file);
    }
  }
  const later = transitive(direct);
  const after = new Map(
    [...later].map(([jar, others]) => [jar, new Set([...others].filter((other) => !later.get(other)?.has(jar)))]),
  );
  const classes = unique([...placed, ...[...unplaced].flatMap((name) => unordered.contenders(name))]);
  return {
    classes: sortedBy(classes, ({ name, jar }) => `${name}\0${jar.path}`),
    after,
    disputed: unordered.jars.filter((jar) => later.get(jar)?.has(jar)),
    unexpected: sortedBy(unexpected, ({ name }) => name),
  };
}

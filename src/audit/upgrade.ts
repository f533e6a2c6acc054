import { Scope } from '../classpath/scope.js';
import type { Severity } from '../contract/severity.js';
import type { JavaxUser } from '../contract/upgrade.js';
import { JAVAX_EE } from '../conventions/jdk-changes.js';
import { SERVLET_CONTAINER_API } from '../conventions/servers.js';
import { dotted, packageOf } from '../formats/java-names.js';
import { ANY_WAY } from '../kernel/layout.js';
import { ClassTable, type LoadedFile } from '../linkage/class-table.js';
import { jdkBreaks } from '../linkage/jdk/jdk-breaks.js';
import { findImplicitBreaks } from '../linkage/link-scope.js';
import { type Break, Linker } from '../linkage/linker.js';
import { Platform } from '../platform/platform.js';
import { ownCode } from '../reach/entry-points.js';
import { runs } from '../reach/reachability.js';
import { groupBy, memoizedByValue, unique } from '../support/collections.js';
import type { JudgedBreak } from '../verdict/judge.js';
import type { Application } from './application.js';

function keyOf({ caller, fault }: Break): string {
  return `${caller.info.name} ${fault.owner} ${fault.member} ${fault.kind}`;
}

/** What is broken on the application's Java and not on an earlier one: all in own code, and of libraries what matters. */
export function breaksSince({ scope, entry, judged }: Application, from: number): JudgedBreak[] {
  if (!judged) return [];
  const { breaks, reach } = judged;
  // Nothing shows which classes a reader is given, so the audit has not asked whether it runs.
  const readers = breaks.filter(({ fault, severity }) => fault.reads && severity === 'info');
  const ways = reach.of(readers.map(({ linked }) => linked));
  const candidates = breaks.flatMap((each): JudgedBreak | [] => {
    if (runs(ways.get(each.linked))) return { ...each, severity: 'warning', path: reach.pathTo(each.linked) };
    return each.severity !== 'info' || reach.isOwn(each.caller) ? each : [];
  });
  reach.close();
  if (candidates.length === 0) return [];
  const platform = new Platform(from, scope.symbols);
  const linker = new Linker(new ClassTable(new Scope(scope.loader, scope.jars, { ...scope.context, platform })));
  // A class for a later release in a multi-release jar did not load then.
  const callers = unique(candidates.map(({ caller }) => caller)).filter(({ release }) => release <= from);
  const earlier = callers.flatMap((file) => {
    const found = linker.link(file);
    return [...found, ...findImplicitBreaks(linker, file, found)];
  });
  const known = new Set([...earlier, ...jdkBreaks(linker.table, ownCode(scope, entry))].map(keyOf));
  return candidates.filter((each) => !known.has(keyOf(each)));
}

/** Each library, and each own class, that names a `javax` class which Jakarta EE 9 renamed. */
export function javaxUsersIn({ scope, judged, linkage }: Application): JavaxUser[] {
  if (!judged || !linkage) return [];
  const { reach } = judged;
  const apiOf = memoizedByValue((type: number) => JAVAX_EE.exec(scope.symbols.text(type))?.[0]);
  const uses = new Map<LoadedFile, Set<string>>();
  for (const file of scope.own.flatMap((jar) => jar.classes())) {
    if (!linkage.linker.table.canLoad(file) || file.name.startsWith('javax/')) continue;
    file.info.mentions(ANY_WAY, (type) => {
      const api = apiOf(type);
      if (api) uses.set(file, (uses.get(file) ?? new Set<string>()).add(api));
    });
  }
  const loaded = reach.loaded([...uses.keys()]);
  // An application that packs an API and its implementation keeps them, whatever the server speaks.
  const isServers = memoizedByValue(
    (api: string) =>
      SERVLET_CONTAINER_API.test(api) ||
      (!scope.audited.some(({ packages }) =>
        [...packages.keys()].some((name) => name === api || packageOf(name) === api),
      ) &&
        scope.isLeftToServer(api)),
  );
  const users = [...groupBy(uses.keys(), (file) => (reach.isOwn(file) ? file : file.jar)).values()].map(
    (files): JavaxUser => {
      const apisOf = (some: readonly LoadedFile[]): string[] =>
        unique(some.flatMap((file) => [...(uses.get(file) ?? [])]));
      const running = files.filter((file) => loaded.has(file));
      const severity: Severity = apisOf(running).some(isServers) ? 'error' : 'info';
      const ownClass = reach.isOwn(files[0]) ? dotted(files[0].name) : undefined;
      return {
        jar: files[0].jar.path,
        ownClass,
        apis: apisOf(files).map(dotted).sort(),
        runs: running.length > 0,
        severity,
      };
    },
  );
  reach.close();
  return users;
}

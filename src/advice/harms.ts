import type { JarSet } from '../classpath/remaining-packages.js';
import { isAudited, type Scope } from '../classpath/scope.js';
import { mayExist, servicesOf } from '../classpath/services.js';
import { FOUND_BY_SCANNING } from '../conventions/resources.js';
import { dotted, slashed } from '../formats/java-names.js';
import { mainAttribute } from '../formats/manifest.js';
import { SERVICES_PREFIX } from '../formats/services.js';
import { Access, Mention } from '../kernel/layout.js';
import { declaredDependency } from '../libraries/needs.js';
import { mentionsIn } from '../linkage/mentions.js';
import { Stage } from '../reach/program.js';
import type { Cause, Reachability } from '../reach/reachability.js';
import { loggingConflictsIn } from '../rules/logging-conflict.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { classIn } from '../scan/read-details.js';
import { groupBy, memoized, unique } from '../support/collections.js';
import type { Candidate, Heir } from './candidate.js';
import type { Losses } from './losses.js';

/** A removal, with all that is needed to weigh it. */
export interface Removal extends Candidate {
  /** The application before any removal, and after this one. */
  whole: Scope;
  after: Scope;
  gone: JarSet;
  /** Without the classes that are meant to go. */
  lost: Losses;
  /** Empty if there is no application in sight. */
  ownCode: ReadonlySet<ClassFile>;
  jarsAlone: boolean;
  /** Absent in a quick run. */
  reach?: Reachability;
}

/** Completes "Removing the jar …", or finds no harm. */
type Harm = (removal: Removal) => string | undefined;

const LAUNCHED_BY = ['Main-Class', 'Premain-Class', 'Agent-Class'];

const nameOf = ({ location }: Jar): string => location.fileName;

const ownCode: Harm = ({ lost, ownCode: own }) => {
  const file = lost.classes.find((each) => own.has(each));
  return file && `loses the application's own ${dotted(file.name)}`;
};

const launchedClass: Harm = ({ removed, lost, heirOf }) => {
  for (const jar of removed.filter((each) => heirOf(each) !== 'newer')) {
    for (const key of LAUNCHED_BY) {
      const name = slashed(mainAttribute(jar.manifest, key)?.trim() ?? '');
      if (name && lost.classes.some((file) => file.name === name)) return `loses its ${key}, ${dotted(name)}`;
    }
  }
  return undefined;
};

const namedJar: Harm = ({ removed, reach, gone }) => {
  for (const { location } of removed) {
    const [namer] = (reach?.holdersOf(location.fileName, (jar) => !gone.has(jar)) ?? []).map(nameOf).sort();
    if (namer) return `takes away a file that ${namer} asks for by name, probably for a class loader of its own`;
  }
  return undefined;
};

const linkedJar: Harm = ({ removed, after }) => {
  const targetsOf = (jar: Jar): string[] => jar.classPath.flatMap(({ target }) => target?.key ?? []);
  const targets = new Set(removed.flatMap(targetsOf));
  if (targets.size === 0) return undefined;
  const listed = [after.loader, after.loader.shared].flatMap((loader) => loader?.groups.flat() ?? []);
  const reached = new Set(listed.map(({ key }) => key));
  const byKey = new Map(after.jars.map((jar) => [jar.location.key, jar]));
  for (const key of reached) {
    const jar = byKey.get(key);
    for (const target of jar ? targetsOf(jar) : []) reached.add(target);
  }
  const orphan = after.audited.find(({ location: { key } }) => targets.has(key) && !reached.has(key));
  return orphan && `loses ${orphan.location.fileName}, which only its Class-Path brings in`;
};

const servicesByProvider = memoized((scope: Scope) => {
  const declared = [...servicesOf(scope).values()].flat();
  return groupBy(
    declared.flatMap(({ jar, providers }) => providers.map((provider) => ({ jar, name: slashed(provider) }))),
    ({ name }) => name,
  );
});

const declaredProvider: Harm = ({ whole, lost, gone }) => {
  const file = lost.classes.find(({ name }) =>
    servicesByProvider(whole)
      .get(name)
      ?.some(({ jar }) => !gone.has(jar)),
  );
  return file && `loses ${dotted(file.name)}, which a services file that stays names`;
};

const ownProvider: Harm = ({ whole, after, removed, gone, heirOf, isMeant }) => {
  for (const jar of removed) {
    const names = [...jar.files.keys()].filter((name) => name.startsWith(SERVICES_PREFIX)).sort();
    for (const service of names.map((name) => name.slice(SERVICES_PREFIX.length))) {
      // Nothing can ask for a service whose interface is absent.
      if (!mayExist(after, slashed(service))) continue;
      const files = servicesOf(whole).get(service) ?? [];
      const staying = files.flatMap((file) => (gone.has(file.jar) ? [] : file.providers));
      // A later release may have renamed its provider, and the platform has defaults for its own services.
      const isReplaced = staying.length > 0 || after.platform.classNamed(slashed(service)) !== undefined;
      if (heirOf(jar) !== 'none' && staying.length > 0) continue;
      const provider = files
        .flatMap((file) => (file.jar === jar ? file.providers : []))
        .find((name) => {
          const file = classIn(jar, slashed(name));
          if (staying.includes(name) || (file && isMeant?.(file))) return false;
          // A later release that has the class and does not list it has no more need of that.
          if (heirOf(jar) === 'newer' && after.copiesOf(slashed(name)).length > 0) return false;
          return mayExist(whole, slashed(name)) && !(isReplaced && file && whole.isHiddenByJdk(file));
        });
      if (provider) return `loses ${provider}, a provider of ${service}`;
    }
  }
  return undefined;
};

const namedThing: Harm = ({ lost, reach, gone, removed, heirOf, modules = [] }) => {
  // What was built with the modules names a class of their release, if it is there, and not the old bundle's.
  const isOfModules = (jar: Jar): boolean =>
    modules.some((module) => module === jar || declaredDependency(jar, module)) &&
    !removed.some((bundle) => declaredDependency(jar, bundle));
  const counts = (jar: Jar): boolean => !gone.has(jar) && !isOfModules(jar);
  const namerOf = (...texts: string[]): string | undefined =>
    texts
      .flatMap((text) => reach?.holdersOf(text, counts) ?? [])
      .map(nameOf)
      .sort()[0];
  const stays = ({ label, jar }: Cause): boolean =>
    jar ? counts(jar) : !removed.some(({ resources }) => resources.has(label));
  for (const { name } of reach ? lost.classes : []) {
    const namer = namerOf(dotted(name));
    if (namer) return `loses ${dotted(name)}, which ${namer} names`;
    const by = reach?.causeOf(name, Stage.Started, stays);
    if (by) return `loses ${dotted(name)}, which ${by.label} names`;
  }
  for (const { name, jar } of lost.resources) {
    const namer = namerOf(name, `/${name}`);
    if (namer) return `loses ${name}, which ${namer} names`;
    if (heirOf(jar) !== 'newer' && FOUND_BY_SCANNING.test(name))
      return `loses ${name}, which a framework finds by scanning`;
  }
  return undefined;
};

const wholePackage: Harm = ({ lost, after, heirOf, jarsAlone, reach }) => {
  // Where it is known what runs, the other checks show whether a package that a successor dropped is in use.
  const mayDrop = (heir: Heir): boolean => heir === 'newer' || (heir === 'successor' && !jarsAlone && !!reach);
  const file = lost.classes.find(({ jar, packageName }) => !mayDrop(heirOf(jar)) && !after.packages.has(packageName));
  return file && `loses ${file.packageName ? `the package ${dotted(file.packageName)}` : file.name}`;
};

const publicClass: Harm = ({ lost, ownCode: own, heirOf }) => {
  if (own.size > 0) return undefined;
  const file = lost.classes.find(({ jar, info }) => heirOf(jar) === 'none' && (!info || info.access & Access.Public));
  return file && `loses ${dotted(file.name)}, which an application may use`;
};

const startedClass: Harm = ({ lost, reach, heirOf }) => {
  const file = lost.classes.find(({ name, jar }) => heirOf(jar) === 'none' && reach?.comesTo(name, Stage.Started));
  return file && `loses ${dotted(file.name)}, which is started by name`;
};

const signatureType: Harm = ({ whole, after, lost }) => {
  for (const name of unique(lost.classes.map((file) => file.name))) {
    const users: ClassFile[] = [];
    mentionsIn(whole).forEach(whole.symbols.of(name), Mention.Signature, (info) =>
      users.push(...after.contenders(whole.symbols.text(info.name)).filter((file) => file.info === info)),
    );
    const user = users.findLast(({ jar }) => isAudited(jar));
    if (user) return `loses ${dotted(name)}, which ${dotted(user.name)} has in a signature`;
  }
  return undefined;
};

const loggingErrorsIn = memoized((scope: Scope): string[] =>
  loggingConflictsIn(scope).flatMap(({ severity, facts }) => (severity === 'error' ? facts.conflict : [])),
);

const loggingError: Harm = ({ whole, after, removed }) => {
  if (!removed.some(({ packages }) => [...packages.keys()].some((name) => name.includes('slf4j')))) return undefined;
  const isNew = loggingErrorsIn(after).some((conflict) => !loggingErrorsIn(whole).includes(conflict));
  return isNew ? 'brings a new logging-conflict error' : undefined;
};

/** The surest first, so that the reason which is given is the best. */
const HARMS: readonly Harm[] = [
  ownCode,
  launchedClass,
  linkedJar,
  namedJar,
  declaredProvider,
  ownProvider,
  namedThing,
  signatureType,
  wholePackage,
  publicClass,
  // Its search is long where nothing starts the class.
  startedClass,
  loggingError,
];

/** What a removal does that no broken reference shows. */
export function harmOf(removal: Removal): string | undefined {
  for (const harm of HARMS) {
    const found = harm(removal);
    if (found) return found;
  }
  return undefined;
}

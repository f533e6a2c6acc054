import type { Problem } from '../../advice/problems.js';
import type { BundledLibrary, ClasspathEntry, LoaderEntry, NameSource } from '../../contract/jars.js';
import type { JaxpStep } from '../../contract/jaxp.js';
import type { Report, ResultHeader } from '../../contract/report.js';
import type { Severity } from '../../contract/severity.js';
import { counted, grouped, listed } from '../../support/words.js';

export function javaText({ java, javaAssumed }: ResultHeader): string {
  return `Java ${java}${javaAssumed ? ' (assumed)' : ''}`;
}

export function applicationNames(loaders: readonly LoaderEntry[]): string[] {
  return loaders
    .filter(({ kind }) => !['provided', 'endorsed', 'module-path'].includes(kind))
    .flatMap(({ name, modules }) => modules ?? name);
}

/** "84 jars, 21,406 classes, Java 17 (assumed), load order not defined". */
export function scopeText(
  result: ResultHeader & { classpath: readonly ClasspathEntry[]; loaders: readonly LoaderEntry[] },
): string {
  const { classpath, loaders } = result;
  const applications = applicationNames(loaders).length;
  // Two applications may share a jar.
  const entries = [...new Map(classpath.map((entry) => [entry.path, entry])).values()];
  return [
    ...(applications > 1
      ? [counted(applications, loaders.some(({ modules }) => modules) ? 'module' : 'application')]
      : []),
    counted(entries.filter(({ kind }) => kind === 'jar').length, 'jar'),
    counted(
      entries.reduce((sum, { classCount }) => sum + classCount, 0),
      'class',
    ),
    javaText(result),
    ...(loaders.every(({ ordered }) => ordered) ? [] : ['load order not defined']),
  ].join(', ');
}

export function inputsText({ inputs, loaders }: Report): string {
  if (loaders.some(({ modules }) => modules)) return listed(applicationNames(loaders));
  return inputs.length > 3 || inputs.join().length > 200 ? 'class path' : listed(inputs);
}

/** "1 error, 0 warnings, 12 notes, 2 findings ignored; baseline: 5 accepted, 1 stale". The first three count problems. */
export function countsText({ baseline, ignores }: Report, problems: readonly Problem[]): string {
  const count = (level: Severity): number => problems.filter(({ severity }) => severity === level).length;
  const counts = [
    counted(count('error'), 'error'),
    counted(count('warning'), 'warning'),
    counted(count('info'), 'note'),
  ];
  if (ignores.ignored > 0) counts.push(`${counted(ignores.ignored, 'finding')} ignored`);
  const accepted = baseline && `; baseline: ${grouped(baseline.accepted)} accepted, ${grouped(baseline.stale)} stale`;
  return counts.join(', ') + (accepted ?? '');
}

export function embeddedText({ artifact, version, relocated, source }: BundledLibrary): string {
  const remarks = [relocated && 'relocated', source === 'classes' && !version && 'by its class names'].filter(Boolean);
  return `${artifact}${version ? ` ${version}` : ''}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}`;
}

const NAME_SOURCES: Readonly<Partial<Record<NameSource, string>>> = {
  checksum: 'its checksum in the repository',
  'class-content': 'its classes, which a jar in the repository has too',
  'manifest-section': "the manifest's section for its packages",
  'module-name': 'its module name',
  'main-package': 'its main package, so this is a guess',
};

/** "Xerces-J 2.6.2, by …", for a jar whose file name does not say what it is. */
export function identityText({ path, identity, version }: ClasspathEntry): string | undefined {
  if (!identity || identity.source === 'file-name' || path.replace(/^.*\//, '').startsWith(identity.name))
    return undefined;
  return `${identity.name}${version ? ` ${version}` : ''}, by ${NAME_SOURCES[identity.source] ?? `its ${identity.source}`}`;
}

export function sizeText(bytes: number): string {
  return bytes < 1_000_000 ? `${Math.ceil(bytes / 1000)} kB` : `${(bytes / 1_000_000).toFixed(1)} MB`;
}

export const JAXP_STEPS: Readonly<Record<JaxpStep, string>> = {
  'system-property': 'a -D option',
  'jaxp.properties': 'jaxp.properties',
  service: 'a services file',
  default: 'default',
};

import type { ClasspathEntry, LoaderEntry } from '../../contract/jars.js';
import type { JaxpStep } from '../../contract/jaxp.js';
import type { Report, ResultHeader } from '../../contract/report.js';
import { counted, listed } from '../../support/words.js';

export function javaText({ java, javaAssumed }: ResultHeader): string {
  return `Java ${java}${javaAssumed ? ' (assumed)' : ''}`;
}

/** "84 jars, 21,406 classes, Java 17 (assumed), load order not defined". */
export function scopeText(
  result: ResultHeader & { classpath: readonly ClasspathEntry[]; loaders: readonly LoaderEntry[] },
): string {
  const { classpath, loaders } = result;
  return [
    counted(classpath.filter(({ kind }) => kind === 'jar').length, 'jar'),
    counted(
      classpath.reduce((sum, { classCount }) => sum + classCount, 0),
      'class',
    ),
    javaText(result),
    ...(loaders.every(({ ordered }) => ordered) ? [] : ['load order not defined']),
  ].join(', ');
}

export function inputsText({ inputs }: Report): string {
  return inputs.length > 3 || inputs.join().length > 200 ? 'class path' : listed(inputs);
}

/** "1 error, 0 warnings, 12 notes". */
export function countsText({ summary }: Report): string {
  const suppressed = summary.suppressed > 0 ? `, ${summary.suppressed} suppressed` : '';
  return `${counted(summary.error, 'error')}, ${counted(summary.warning, 'warning')}, ${counted(summary.info, 'note')}${suppressed}`;
}

export const JAXP_STEPS: Readonly<Record<JaxpStep, string>> = {
  'system-property': 'a -D option',
  'jaxp.properties': 'jaxp.properties',
  service: 'a services file',
  default: 'default',
};

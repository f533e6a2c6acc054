import { isTomcat } from '../classpath/delegation.js';
import type { InvalidManifestFacts } from '../contract/facts.js';
import type { Severity } from '../contract/severity.js';
import type { Jar } from '../scan/jar.js';
import type { Observation, Rule } from './rule.js';

/** The attributes that change what the JVM does. Losing any other is harmless. */
const READ_BY_JVM =
  /^(name|class-path|main-class|multi-release|sealed|automatic-module-name|(implementation|specification)-version|(premain|agent|launcher-agent)-class|add-(opens|exports))$/i;

/** JDK-8344908 */
const BAD_ESCAPE_IGNORED_FROM = 24;

function observe(jar: Jar, release: number): Observation<'invalid-manifest'>[] {
  const { manifest, classPath } = jar;
  if (!manifest) return [];
  const observations: Observation<'invalid-manifest'>[] = [];
  const add = (
    severity: Severity,
    effect: InvalidManifestFacts['effect'],
    problems: InvalidManifestFacts['problems'],
  ): void => {
    if (problems.length > 0) observations.push({ severity, jars: [jar], subject: effect, facts: { problems, effect } });
  };
  const items = (...kinds: string[]): InvalidManifestFacts['problems'] =>
    classPath.flatMap(({ item, fault }) => (fault && kinds.includes(fault) ? { kind: fault, text: item } : []));

  if (manifest.fault) {
    const { kind, text, line } = manifest.fault;
    const effect = isTomcat(jar.loader.kind) ? 'deployment-fails' : jar.isSkipped ? 'skipped' : 'classes-fail';
    const isHarmless = effect === 'classes-fail' && [...jar.packages.keys()].every((name) => name === '');
    add(isHarmless ? 'warning' : 'error', effect, [{ kind, text, line }]);
    return observations;
  }
  add('error', 'skipped', items('unknown-scheme'));
  const ignoresBadEscape = release >= BAD_ESCAPE_IGNORED_FROM;
  if (!ignoresBadEscape) add('error', 'lookup-throws', items('bad-escape'));
  const losses = manifest.losses.map(({ kind, attribute, line }) => ({ kind, text: attribute, line }));
  add(losses.some(({ text }) => READ_BY_JVM.test(text)) ? 'warning' : 'info', 'attribute-lost', losses);
  const misspelled = ignoresBadEscape ? ['folder-without-slash', 'bad-escape'] : ['folder-without-slash'];
  add(items(...misspelled).length > 0 ? 'warning' : 'info', 'item-ignored', items('missing', ...misspelled));
  return observations;
}

export const invalidManifest: Rule<'invalid-manifest'> = {
  name: 'invalid-manifest',
  check: ({ found, scope }) => found.filter((jar) => !jar.fault).flatMap((jar) => observe(jar, scope.platform.release)),
};

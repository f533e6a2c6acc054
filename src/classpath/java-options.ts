import type { RefusedFlag } from '../contract/upgrade.js';
import { IGNORE_UNKNOWN_OPTIONS, REFUSED_OPTIONS } from '../conventions/jdk-changes.js';
import { slashed } from '../formats/java-names.js';
import { mainAttribute } from '../formats/manifest.js';
import { unique } from '../support/collections.js';
import { manifestFor } from './packages.js';
import type { Scope } from './scope.js';

/** The packages of the JDK that the launcher opens or exports, by its options or by the manifest of the jar that it runs. */
export function grantedPackages(scope: Scope, ...ways: ('Exports' | 'Opens')[]): Set<string> {
  const manifests = scope.firstJars(scope.own).map(manifestFor);
  const grants = ways.flatMap((way) => {
    const start = `--add-${way.toLowerCase()}=`;
    return [
      ...scope.context.javaOptions.flatMap((option) => (option.startsWith(start) ? option.slice(start.length) : [])),
      ...manifests.flatMap((manifest) => mainAttribute(manifest, `Add-${way}`)?.split(' ') ?? []),
    ];
  });
  return new Set(grants.map((grant) => slashed(grant.trim().split(/[/=]/)[1] ?? '')));
}

/** The options with which this release does not start. */
export function refusedFlags(options: readonly string[], release: number): RefusedFlag[] {
  const isLenient = options.includes(IGNORE_UNKNOWN_OPTIONS);
  return unique(options).flatMap((flag) => {
    const refusal = REFUSED_OPTIONS.find(({ option, since }) => since <= release && option.test(flag));
    return refusal && !(isLenient && flag.startsWith('-XX:')) ? { flag, advice: refusal.advice } : [];
  });
}

import type { Release } from '../../discover/repository.js';
import { compareVersions, leadingNumbers, releaseLine } from '../../formats/version.js';
import { groupBy } from '../../support/collections.js';

const UNFINISHED = /snapshot|alpha|beta|[.-](rc|cr|m)\d/i;

export type Direction = 'newer' | 'older';

/**
 * The release that is asked for comes first. Then the nearest major version, and in it the newest release,
 * with the last patch of each line before any other.
 */
export function inOrderOfTrial(
  releases: readonly Release[],
  present: string,
  way: Direction,
  wanted?: string,
): Release[] {
  const sign = way === 'newer' ? 1 : -1;
  const isAsked = ({ version }: Release): boolean => wanted !== undefined && compareVersions(version, wanted) === 0;
  const beyond = releases.filter(({ version }) => compareVersions(version, present) === sign);
  const others = beyond.filter((each) => !isAsked(each) && !UNFINISHED.test(each.version));
  const lasts = [...groupBy(others, ({ version }) => releaseLine(version, 2)).values()].map(([last]) => last);
  const majorOf = (version: string): number => leadingNumbers(version)[0] ?? 0;
  const rank = (release: Release): number[] => [
    Number(wanted === undefined || releaseLine(release.version, 2) !== releaseLine(wanted, 2)),
    Number(!lasts.includes(release)),
    Math.abs(majorOf(release.version) - majorOf(wanted ?? present)),
  ];
  const compare = (a: Release, b: Release): number =>
    rank(a)
      .map((value, at) => value - rank(b)[at])
      .find(Boolean) ?? 0;
  return [...beyond.filter(isAsked), ...others.sort(compare)];
}

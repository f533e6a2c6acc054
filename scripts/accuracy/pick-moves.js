// Picks the releases to move to by their distance alone, so that the choice knows nothing of jarclash.
import { artifactOf, libraryOf, versionOf } from './coordinates.js';

/** How far to go, as a share of all releases in that direction. */
const OLDER = [0.12, 0.35, 0.6];
const NEWER = [0.5, 1];
/** For the applications that are slow to run. */
const FEW_OLDER = [0.35, 0.6];
const FEW_NEWER = [1];
const RELEASE = /^\d{1,4}(\.\d+)+([.-](Final|RELEASE|GA|jre|v\d{8}|\d+))?$/;

const compare = new Intl.Collator('en', { numeric: true }).compare;

/** The jars of an application's original set that it moves. */
export function movableJars(app, jars) {
  return app.moves.map((artifact) => {
    const jar = jars.find((coordinate) => artifactOf(coordinate) === artifact);
    if (!jar) throw new Error(`${app.name} has no ${artifact} to move.`);
    return jar;
  });
}

/** The coordinates to move `jar` to, given all versions of its library. */
export function pickMoves(jar, versions, few) {
  const releases = versions.filter((version) => RELEASE.test(version)).sort(compare);
  const older = releases.filter((version) => compare(version, versionOf(jar)) < 0).reverse();
  const newer = releases.filter((version) => compare(version, versionOf(jar)) > 0);
  const at = (list, shares) => shares.map((share) => list[Math.ceil(share * list.length) - 1]).filter(Boolean);
  const picked = [...at(older, few ? FEW_OLDER : OLDER), ...at(newer, few ? FEW_NEWER : NEWER)];
  return [...new Set(picked)].map((version) => `${libraryOf(jar)}:${version}`);
}

import { isWebLoader, type Loader } from '../discover/loader.js';
import type { Location } from '../discover/location.js';
import type { Jar } from './jar.js';

export type OrderOverride = 'given' | 'unknown';

function regrouped({ groups, kind }: Loader, order: OrderOverride | undefined): Location[][] {
  if (!order) return groups;
  const all = groups.flat();
  if (order === 'given') return all.map((location) => [location]);
  // An application's own classes come first in every container.
  const isFirst = (location: Location): boolean => location.isFolder && (isWebLoader(kind) || kind === 'spring-boot');
  return [all.filter(isFirst), all.filter((location) => !isFirst(location))];
}

/**
 * Puts a loader's jars in search order and gives each its place. Class-Path links are followed depth
 * first, and the first visit counts.
 */
export function arrange(loader: Loader, scanned: ReadonlyMap<string, Jar>, order: OrderOverride | undefined): Jar[] {
  const placed = new Set<Jar>();
  let chains = 0;
  const jarsAt = (locations: (Location | undefined)[]): Jar[] =>
    locations.flatMap((location) => (location && scanned.get(location.key)) || []);

  for (const [group, locations] of regrouped(loader, order).entries()) {
    const heads = new Set(jarsAt(locations).filter((jar) => !placed.has(jar)));
    for (const head of heads) {
      const chain = chains++;
      const pending = [head];
      for (let jar = pending.pop(); jar; jar = pending.pop()) {
        // A jar that the group lists, or that two of its jars link to, may be reached in more than one way.
        if (jar !== head && heads.has(jar)) continue;
        if (placed.has(jar)) {
          if (jar.place.group === group && jar.place.chain !== chain) jar.place.chain = chains++;
          continue;
        }
        jar.place = { group, chain, index: placed.size };
        placed.add(jar);
        if (jar.isLoaded) pending.push(...jarsAt(jar.classPath.map(({ target }) => target)).reverse());
      }
    }
  }
  return [...placed];
}

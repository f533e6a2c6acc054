import type { Bundle } from './bundle.js';
import { type ClassPathLink, resolveWithin } from './class-path-attribute.js';
import type { Location } from './location.js';

export function pathOf(module: string): string {
  return module.replace(/\/$/, '');
}

/** An EAR's files as locations, which remember their names so that a Class-Path can be followed from them. */
export class Members {
  private readonly names = new Map<string, string>();
  /** The keys of what the shared loader has. */
  readonly shared = new Set<string>();

  constructor(private readonly ear: Bundle) {}

  locate(name: string): Location {
    const location = this.ear.location(name, 'jar');
    if (!this.names.has(location.key)) this.names.set(location.key, name);
    return location;
  }

  linksFrom(name: string | undefined, items: readonly string[]): ClassPathLink[] {
    return name === undefined ? [] : resolveWithin(this.ear, pathOf(name), items, (target) => this.locate(target));
  }

  followForAll(from: Location, items: readonly string[]): ClassPathLink[] {
    const links = this.linksFrom(this.names.get(from.key), items);
    for (const { target } of links) if (target) this.shared.add(target.key);
    return links;
  }

  /** The shared loader is scanned first, and a WAR or a client need not load again what that has. */
  followForOne(from: Location, items: readonly string[]): ClassPathLink[] {
    const links = this.linksFrom(this.names.get(from.key), items);
    return links.filter(({ target }) => !target || !this.shared.has(target.key));
  }
}

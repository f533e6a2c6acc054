import type { Jar } from '../scan/jar.js';
import { getOrCreate, lazy } from '../support/collections.js';

export type JarSet = Pick<ReadonlySet<Jar>, 'has'>;

export type Packages = Pick<ReadonlyMap<string, readonly Jar[]>, 'get' | 'has' | 'keys' | typeof Symbol.iterator>;

/** An index of packages without some jars. A package that loses none keeps the very same list. */
export class RemainingPackages implements Packages {
  private readonly asked = new Map<string, readonly Jar[]>();
  private readonly whole = lazy((): Packages => {
    const names = [...this.base.keys()].filter((name) => this.has(name));
    return new Map(names.map((name) => [name, this.get(name) ?? []]));
  });

  constructor(
    private readonly base: Packages,
    private readonly gone: JarSet,
  ) {}

  get(name: string): readonly Jar[] | undefined {
    const owners = getOrCreate(this.asked, name, () => {
      const all = this.base.get(name) ?? [];
      return all.some((jar) => this.gone.has(jar)) ? all.filter((jar) => !this.gone.has(jar)) : all;
    });
    return owners.length > 0 ? owners : undefined;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  keys(): MapIterator<string> {
    return this.whole().keys();
  }

  [Symbol.iterator](): MapIterator<[string, readonly Jar[]]> {
    return this.whole()[Symbol.iterator]();
  }
}

import type { BrokenReference, LinkageFacts } from '../contract/linkage.js';
import type { Finding } from '../contract/report.js';
import { compareSeverity } from '../contract/severity.js';
import { append, getOrCreate, unique } from '../support/collections.js';
import { referenceItem, referenceName } from './finding-items.js';
import type { Footprint } from './footprint.js';
import { severityIn } from './matching.js';

export type LinkageFinding = Extract<Finding, { facts: LinkageFacts }>;

/** The entries of the linkage rules, which do not say which of their jars is the caller. */
export class ListedReferences {
  readonly used = new Set<Footprint>();
  private readonly byJar = new Map<string, Footprint[]>();
  private readonly callers = new Map<Footprint, Map<string, string>>();

  constructor(
    entries: readonly Footprint[],
    private readonly lists: (entry: Footprint, reference: BrokenReference) => boolean,
  ) {
    for (const entry of entries)
      for (const jar of unique(entry.jars)) append(this.byJar, `${entry.rule} ${jar}`, entry);
  }

  unlistedIn({ rule, facts: { caller, references } }: LinkageFinding, callerName: string): BrokenReference[] {
    const entries = this.byJar.get(`${rule} ${callerName}`) ?? [];
    return references.filter((reference) => {
      const listing = entries.filter((entry) => this.lists(entry, reference));
      for (const entry of listing) this.used.add(entry);
      // The mildest that will do, which leaves a graver entry to another release of the caller.
      const [name] = referenceItem(reference);
      listing.sort((a, b) => compareSeverity(severityIn(b, name) ?? 'info', severityIn(a, name) ?? 'info'));
      return !listing.some((entry) => this.claim(entry, referenceName(reference), caller));
    });
  }

  /** An entry stands for one copy of its jar: the same break in a second application is a new one. */
  private claim(entry: Footprint, item: string, caller: string): boolean {
    const callers = getOrCreate(this.callers, entry, () => new Map<string, string>());
    return getOrCreate(callers, item, () => caller) === caller;
  }
}

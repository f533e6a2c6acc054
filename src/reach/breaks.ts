import { releaseOfClassVersion } from '../formats/java-names.js';
import { NO_SYMBOL } from '../kernel/layout.js';
import type { LoadedFile } from '../linkage/class-table.js';
import { isCaught } from '../linkage/link-scope.js';
import type { Break } from '../linkage/linker.js';
import { isNeverCalled, throwsWhenCalled } from '../linkage/selection.js';
import { getOrCreate, groupBy } from '../support/collections.js';
import type { Classes } from './classes.js';

const NONE: readonly never[] = [];

/** Whether an instruction that names this class, and perhaps a member of it, comes to the break. */
export function isThrownAt({ fault, place, at }: Break, owner: number, member: number): boolean {
  if (at) return at.owner === owner && at.member === member;
  if (fault.owner !== owner || place === 'supertype') return false;
  const isAtLambda = member === NO_SYMBOL && (fault.kind === 'lambda-mismatch' || fault.kind === 'expected-interface');
  return fault.member === member || fault.member === NO_SYMBOL || isAtLambda;
}

/** The broken references, by the events at which they throw. */
export class Breaks {
  /** Those in running code that a test for a class, or for the version of Java, switches off. */
  readonly switchedOff = new Set<Break>();
  private readonly byCaller: Map<LoadedFile, Break[]>;
  private readonly implicit: Map<LoadedFile, Break[]>;
  private readonly caught: Map<LoadedFile, Break[]>;
  private readonly byCalledMember: Map<number, Break[]>;
  private readonly loadable = new Map<LoadedFile, boolean>();

  constructor(
    private readonly classes: Classes,
    breaks: readonly Break[],
    implicit: readonly Break[],
    /** Whether to follow a class past an absent supertype: the inputs may be incomplete, or the absence is an error. */
    private readonly goesOn: (file: LoadedFile) => boolean,
  ) {
    this.byCaller = groupBy(breaks, ({ caller }) => caller);
    this.implicit = groupBy(
      implicit.filter((each) => !isCaught(each)),
      ({ caller }) => caller,
    );
    this.caught = groupBy(implicit.filter(isCaught), ({ caller }) => caller);
    this.byCalledMember = groupBy(breaks.filter(throwsWhenCalled), ({ fault }) => fault.member);
  }

  /** In its code and its supertypes. */
  in(file: LoadedFile): readonly Break[] {
    return this.byCaller.get(file) ?? NONE;
  }

  /** With those that have a `catch` right around them. */
  allIn(file: LoadedFile): readonly Break[] {
    const caught = this.caught.get(file);
    return caught ? [...this.in(file), ...caught] : this.in(file);
  }

  onLoading(file: LoadedFile): Break[] {
    return this.in(file).filter((broken) => broken.place === 'supertype' && !throwsWhenCalled(broken));
  }

  /** When the verifier or reflection comes to this type in the class. */
  onMeeting(file: LoadedFile, kind: 'missing-class' | 'not-a-subtype', type: number): Break | undefined {
    const isIt = ({ fault }: Break): boolean => fault.owner === type && fault.kind === kind;
    return this.in(file).find(isIt) ?? this.implicit.get(file)?.find(isIt);
  }

  /** When the method is called on an object of the class. */
  onCalling(file: LoadedFile, member: number): readonly Break[] {
    const { classes } = this;
    const applies = ({ caller }: Break): boolean =>
      classes.ancestry(file).files.includes(caller) &&
      classes.declarers(file, member).every((declarer) => classes.ancestry(caller).files.includes(declarer));
    return this.byCalledMember.get(member)?.filter(applies) ?? NONE;
  }

  /** When any method is called on an object of the class that some code calls anywhere. */
  onAnyCall(file: LoadedFile): Break[] {
    return this.in(file).filter((broken) => throwsWhenCalled(broken) && !isNeverCalled(broken, this.classes.table));
  }

  isTooNew({ info }: LoadedFile): boolean {
    return releaseOfClassVersion(info.majorVersion) > this.classes.scope.platform.release;
  }

  /** False if loading it fails in every order, so that none of its code runs. */
  canLoad(file: LoadedFile): boolean {
    const isFatal = ({ ifFirst, fault }: Break): boolean =>
      // A flag cures a closed supertype, and what lies behind it may need more.
      ifFirst.length === 0 && !fault.closedModule && !(this.goesOn(file) && fault.kind === 'missing-class');
    const fails = (each: LoadedFile): boolean => this.isTooNew(each) || this.onLoading(each).some(isFatal);
    return getOrCreate(this.loadable, file, () => !this.classes.ancestry(file).files.some(fails));
  }
}

import type { BreakKind } from '../contract/linkage.js';
import { Guard } from '../kernel/layout.js';
import type { Loaded } from './class-table.js';

type JvmError =
  keyof typeof Guard | 'ClassCircularityError' | 'VerifyError' | `${string}Exception` | 'ExceptionInInitializerError';

const ICCE = 'IncompatibleClassChangeError';

/** Each way in which linking fails, with what the JVM throws. */
export const ERROR_OF: Readonly<Record<BreakKind, JvmError>> = {
  'missing-class': 'NoClassDefFoundError',
  'missing-method': 'NoSuchMethodError',
  'missing-field': 'NoSuchFieldError',
  'expected-class': ICCE,
  'expected-interface': ICCE,
  'expected-static': ICCE,
  'expected-instance': ICCE,
  'inaccessible-class': 'IllegalAccessError',
  'inaccessible-member': 'IllegalAccessError',
  'final-field': 'IllegalAccessError',
  'abstract-instantiation': 'InstantiationError',
  'abstract-call': 'AbstractMethodError',
  'lambda-mismatch': 'AbstractMethodError',
  'extends-interface': ICCE,
  'implements-class': ICCE,
  'extends-final': ICCE,
  'extends-sealed': ICCE,
  'overrides-final': ICCE,
  'unimplemented-method': 'AbstractMethodError',
  'conflicting-defaults': ICCE,
  'circular-hierarchy': 'ClassCircularityError',
  'not-a-subtype': 'VerifyError',
  'inaccessible-implementation': 'IllegalAccessError',
  'other-generator': 'ExceptionInInitializerError',
  'closed-member': 'InaccessibleObjectException',
  'hidden-field': 'NoSuchFieldException',
  'unsupported-call': 'UnsupportedOperationException',
  'loader-cast': 'ClassCastException',
  'old-class-reader': 'IllegalArgumentException',
  'ignored-annotation': 'ClassNotFoundException',
  'no-script-engine': 'NullPointerException',
};

/** The bit of `Guard` for the error that a fault throws. Zero for an error that has none. */
export function guardAgainst(kind: BreakKind): number {
  // An exception has no bit of its own. It borrows one that only a wide catch takes.
  if (ERROR_OF[kind].endsWith('Exception')) return Guard.InstantiationError;
  return Guard[ERROR_OF[kind] as keyof typeof Guard] ?? 0;
}

export interface Fault {
  kind: BreakKind;
  /** The class as the bytecode names it, and the member or NO_SYMBOL. */
  owner: number;
  member: number;
  /** The copy that is not as the caller expects. */
  culprit?: Loaded;
  /** The access flags of the member or class at fault. */
  access?: number;
  /** For conflicting defaults, the other interface. For a private member whose nest host is the culprit, its class. */
  other?: Loaded;
  /** The class that its nest host does not list. */
  disowned?: Loaded;
  /** How the code uses it, where HotSpot's words depend on that. */
  use?: number;
  /** A superclass has the missing constructor. */
  isInSuperclass?: boolean;
  /** For an unimplemented method, the class inherits defaults, among which HotSpot puts a stub that throws. */
  isStubbed?: boolean;
  /** The module of the JDK that does not export or open the class's package. */
  closedModule?: string;
  /** The method that a lambda would now have to implement. */
  wanted?: { name: string; descriptor: string };
  /** For generated code, the words with which its runtime refuses it, and the release that wrote it. */
  refusal?: string;
  generatedBy?: string;
  /** For a reader of class files, the last release whose classes it takes, and whether own classes are later. */
  reads?: { upTo: number; refusesOwn: boolean };
}

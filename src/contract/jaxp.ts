export type JaxpStep = 'system-property' | 'jaxp.properties' | 'service' | 'default';
export type ProviderFault = 'syntax' | 'absent' | 'wrong-type' | 'not-instantiable';

export interface JaxpCandidate {
  implementation: string;
  /** A jar; "jdk"; or null if the class is absent. */
  source: string | null;
  version: string | null;
  via: JaxpStep;
  /** The jar whose services file names it. */
  declaredBy?: string;
  fault?: ProviderFault;
}

export interface JaxpFactoryReport {
  factory: string;
  /** Null, like `source`, where order decides or the look-up throws. */
  implementation: string | null;
  source: string | null;
  version: string | null;
  via: JaxpStep;
  orderDependent: boolean;
  /** What the look-up throws, or may throw in some order. */
  error?: string;
  /** Each possible answer. */
  candidates: JaxpCandidate[];
  losers: JaxpCandidate[];
  /** The JVM option that selects the JDK's own implementation. */
  restore: string;
  /** Present where the input holds several applications. */
  application?: string;
}

export interface SizedJar {
  path: string;
  /** In bytes. */
  size: number;
}

export interface Usage {
  /** False with no own code and no descriptor. `notUsedByOtherJars` then takes the place of the other two lists. */
  isKnown: boolean;
  /** Nothing in the application refers to them. */
  unused: SizedJar[];
  /** Only something outside the application could start them. */
  byName: (SizedJar & { reason: string })[];
  notUsedByOtherJars: SizedJar[];
}

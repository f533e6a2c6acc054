import { packageRoot, releaseOfClassVersion } from '../formats/java-names.js';
import { append, groupBy, unique } from '../support/collections.js';
import { areAllIdentical, type ClassFile, type Jar } from './jar.js';
import { mainClassOf, spreadSample } from './release.js';

/** A jar with no more classes than this is read whole. */
const SMALL_JAR = 8;

/** What a quick scan reads first: enough classes to tell what each library in the jar was compiled for. */
export function quickSample(jar: Jar): ClassFile[] {
  const classes = jar.classes();
  if (classes.length + jar.versioned.length <= SMALL_JAR) return [...classes, ...jar.versioned];
  const firstByRoot = new Map([...jar.packages].reverse().map(([name, files]) => [packageRoot(name), files[0]]));
  const main = jar.location.mayBeApplication ? mainClassOf(jar) : undefined;
  return unique([...spreadSample(classes), ...firstByRoot.values(), ...(main ? [main] : [])]);
}

/** Of the parts of one package. */
function addDiffering(parts: readonly ClassFile[][], wanted: ClassFile[]): void {
  const byName = new Map<string, ClassFile[]>();
  for (const files of parts) for (const file of files) append(byName, file.name, file);
  for (const copies of byName.values()) if (!areAllIdentical(copies)) for (const copy of copies) wanted.push(copy);
}

/** What it reads next: copies that differ, and all of a jar whose sample was too new. */
export function quickFollowUp(jars: readonly Jar[], release: number): ClassFile[] {
  const isTooNew = ({ info }: ClassFile): boolean => releaseOfClassVersion(info?.majorVersion ?? 0) > release;
  const packages = jars.flatMap((jar) => [...jar.packages.values()]);
  const differing: ClassFile[] = [];
  for (const parts of groupBy(packages, ([first]) => first.packageName).values())
    if (parts.length > 1) addDiffering(parts, differing);
  const tooNew = new Set(packages.filter((files) => files.some(isTooNew)).map(([first]) => first.jar));
  return differing
    .filter(({ jar }) => !tooNew.has(jar))
    .concat([...tooNew].flatMap((jar) => jar.classes()))
    .filter(({ info }) => !info);
}

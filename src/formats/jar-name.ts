export interface JarName {
  artifact: string;
  version?: string;
  classifier?: string;
}

const LONGEST_FILE_NAME = 255;
const CLASSIFIER =
  /-((?:linux|osx|macos|darwin|windows|win32|natives?|jdk\d|java\d|jakarta|tests?|sources|javadoc|shaded|all|uber|nodeps?|noaop|no_aop|classes|runtime|indy|plain|standalone|jar-with-dependencies)(?![a-z]).*)$/i;

/** Where a version starts: at a dotted number, unless it is part of a name such as log4j-1.2-api-2.17.jar. */
const NAME_AND_VERSION = [
  /^(.+?-\d+\.\d+-[a-z]+)-(\d+\.\d+\.\d.*)$/,
  // Eclipse bundles; the third number tells them from a Scala suffix.
  /^([^-]+?)_(\d+\.\d+\.\d+(?:\.[\w-]+)?)$/,
  /^(.+?)-v?(\d+\.\d.*)$/,
  /^(.+?)-([vr]?\d+(?:[.-](?:[A-Z]|rev|v\d|beta|alpha).*)?)$/,
];

/** A file name without its extension, and without what a file manager adds to a copy. */
export function stemOf(fileName: string): string {
  return fileName.replace(/\.(jar|war|ear|zip)$/i, '').replace(/( \(\d+\)| - Copy| copy)$/, '');
}

/** Reads `artifact-version-classifier.jar`. Baselines hold the artifacts that this gives, so they must not change. */
export function parseJarName(fileName: string): JarName {
  const stem = stemOf(fileName);
  // Only an entry of an archive can have a longer name, and the patterns would take quadratic time on it.
  if (stem.length > LONGEST_FILE_NAME) return { artifact: stem };
  for (const pattern of NAME_AND_VERSION) {
    const match = pattern.exec(stem);
    if (match)
      return {
        artifact: match[1],
        version: match[2].replace(CLASSIFIER, ''),
        classifier: CLASSIFIER.exec(match[2])?.[1],
      };
  }
  return { artifact: stem };
}

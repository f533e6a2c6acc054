import type { BrokenSignatureFacts, InvalidManifestFacts, UnreadableArchiveFacts } from '../../contract/facts.js';
import { counted, listed } from '../../support/words.js';
import { itemsOf, type Wording } from './description.js';

const EFFECTS: Readonly<Record<UnreadableArchiveFacts['effect'] | InvalidManifestFacts['effect'], string>> = {
  skipped: 'The JVM silently skips the whole jar, so its classes are missing or come from another jar.',
  'deployment-fails': 'Tomcat refuses to deploy the application.',
  'launch-fails': 'The application does not start.',
  'entries-fail': 'Loading such an entry fails. The rest of the jar was audited.',
  'not-audited': 'Nothing in it was audited.',
  'classes-fail':
    'Every class of the jar that is in a package gives ClassNotFoundException, and no later jar is tried.',
  'lookup-throws': 'A class look-up that gets as far as this item throws IllegalArgumentException.',
  'attribute-lost': 'Java reads the manifest without complaint, but not as it was meant.',
  'item-ignored': 'The JVM ignores such an item.',
};

const REMEDIES: Readonly<Partial<Record<UnreadableArchiveFacts['fault'], string>>> = {
  'git-lfs': 'Run git lfs pull.',
  changed: 'Run again when nothing writes to it.',
  'over-limit': 'If you trust the file, leave it out with --exclude.',
  inaccessible: 'Make the file readable, or remove it.',
};

const REFUSED: Readonly<Partial<Record<BrokenSignatureFacts['fault'], string>>> = {
  'modified-class': 'a changed class',
  'unsigned-section': 'a class of a package whose manifest section was added later',
};

function problemText({ kind, text, line }: InvalidManifestFacts['problems'][number]): string {
  const texts: Record<typeof kind, string> = {
    'line-too-long': `line ${line} is over 512 bytes long`,
    'bad-header': `line ${line} is not "Name: value": ${text}`,
    'bad-name': `line ${line} has an illegal attribute name: ${text}`,
    'misplaced-continuation': `line ${line} starts with a space but continues nothing`,
    'bad-section': `line ${line} follows a blank line but does not start with "Name: ": ${text}`,
    'no-final-newline': `${text} is lost, because the file does not end with a newline`,
    'repeated-attribute': `${text} is repeated on line ${line}, and only the last counts`,
    'section-without-blank-line': `the section on line ${line} has no blank line before it, so its attributes count for the one above`,
    missing: `Class-Path names ${text}, which does not exist`,
    'folder-without-slash': `Class-Path names the folder ${text} without a final slash`,
    'unknown-scheme': `Class-Path names ${text}, which Java takes for a URL of an unknown kind`,
    'bad-escape': `Class-Path names ${text}, where % starts no valid escape`,
  };
  return texts[kind];
}

export const archiveWording: Wording<
  'unreadable-archive' | 'invalid-manifest' | 'broken-signature' | 'class-version' | 'multi-release'
> = {
  'unreadable-archive': ({ jars: [jar], facts: { fault, cause, entries, effect } }, nameOf) => ({
    title:
      entries.length > 0
        ? `${nameOf(jar)} has ${counted(entries.length, 'damaged entry')}, such as ${entries[0].name}: ${cause}`
        : `${nameOf(jar)} cannot be read: ${cause}`,
    details: [EFFECTS[effect]],
    items: entries.length > 1 ? itemsOf(entries, (entry) => `${entry.name}: ${entry.cause}`) : undefined,
    advice: REMEDIES[fault] ?? 'Download or build it again.',
  }),

  'invalid-manifest': ({ jars: [jar], facts: { problems, effect } }, nameOf) => ({
    title: `In the manifest of ${nameOf(jar)}, ${problemText(problems[0])}${problems.length > 1 ? ` (and ${problems.length - 1} more)` : ''}`,
    details: [EFFECTS[effect]],
    items: problems.length > 1 ? itemsOf(problems, problemText) : undefined,
  }),

  'broken-signature': ({ jars: [jar], facts: { fault, signatureFiles, entries, error } }, nameOf) => ({
    title: `${nameOf(jar)} does not match its signature ${listed(signatureFiles)}`,
    details: [`Loading ${REFUSED[fault] ?? 'any class or resource from it'} throws SecurityException: ${error}`],
    items: entries.length > 1 ? itemsOf(entries) : undefined,
    advice:
      'If the jar was merged or repacked, leave out META-INF/*.SF, *.RSA, *.DSA and *.EC. If not, it may have been tampered with.',
  }),

  'class-version': ({ jars: [jar], severity, facts: { needs, target, classes } }, nameOf) => ({
    title: `${nameOf(jar)} has ${counted(classes.length, 'class')} for Java ${needs}, and the target is Java ${target}`,
    details: [
      `Loading one throws UnsupportedClassVersionError.${severity === 'error' ? '' : ' No class for an older Java refers to them, so the library may load them only on a newer one.'}`,
    ],
    items: itemsOf(classes, ({ name }) => name),
    advice: `Use a release that was built for Java ${target}, or run on Java ${needs} and say so with --java.`,
  }),

  'multi-release': ({ jars: [jar], facts: { attribute, classes } }, nameOf) => ({
    title: `${nameOf(jar)} has ${counted(classes.length, 'class')} under META-INF/versions that Java never loads`,
    details: [
      attribute === null
        ? 'Its manifest lacks "Multi-Release: true".'
        : `Its manifest's Multi-Release is "${attribute}". Only "true", on one line and with no space after it, counts.`,
    ],
    items: itemsOf(
      classes,
      ({ name, release, hasBaseCopy }) => `${name}, for Java ${release}${hasBaseCopy ? '' : ', with no base copy'}`,
    ),
    advice: 'Add "Multi-Release: true" to the manifest. Merging jars often drops it.',
  }),
};

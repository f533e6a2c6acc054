/** Messages that tell of a conflict whatever throwable carries them, and signs of the Java that wrote a trace. */
import { releaseOfClassVersion } from '../java-names.js';

export type Symptom = 'several-bindings' | 'no-binding' | 'bridge-loop' | 'old-xml-parser' | 'old-class-reader';

/** ASM's words, from 6.2 on. */
const REFUSED_CLASS = /Unsupported class file major version (\d+)/;

const SYMPTOMS: readonly [Symptom, RegExp][] = [
  ['old-class-reader', REFUSED_CLASS],
  ['several-bindings', /contains multiple SLF4J (bindings|providers)|LoggerFactory is not a Logback LoggerContext/],
  ['no-binding', /No SLF4J providers were found|Failed to load class "org\.slf4j\.impl\.StaticLoggerBinder"/],
  ['bridge-loop', /cannot be present with log4j-to-slf4j|Detected both \S+-over-slf4j\.jar AND/],
  ['old-xml-parser', /(?:^|Property '|Not supported: )http:\/\/javax\.xml\.XMLConstants\/property\/accessExternal/],
];

export function symptomIn(message: string): Symptom | undefined {
  return SYMPTOMS.find(([, pattern]) => pattern.test(message))?.[0];
}

export function refusedClassVersion(message: string): number {
  return Number(REFUSED_CLASS.exec(message)?.[1] ?? 0);
}

/** The option of `java` that lifts what this message of the JVM refuses. */
export function flagAgainst(message: string): string | undefined {
  const [, module, opened, exported] =
    /module ([\w.]+) does not (?:"opens ([\w.]+)"|"?exports? ([\w.]+)"?) to unnamed/.exec(message) ?? [];
  return module && `--add-${opened ? 'opens' : 'exports'}=${module}/${opened ?? exported}=ALL-UNNAMED`;
}

const NEWEST_CLASS_VERSION = /only recognizes class file versions up to (\d{2,3})\./;
/** A JDK frame with the version that Logback or Log4j appends, or that a thread dump puts after the module. */
const JDK_FRAME_VERSION =
  /\bat (?:(?:java|jdk)\.[\w.]+\/|(?:java|jdk|sun)\.)[^\s(]+\([^()\n]*\) ~?\[(?:na|\?):(?:1\.(?=8\.0))?(\d{1,2})[\d._]*\]|\bat java\.base@(\d{1,2})\b/;
/** Later releases write the method as source code. */
const JAVA_8_WORDING = /NoSuchMethodError: java\.[\w.$<>]+\((?:\[*(?:L[\w/$]+;|[A-Z]))*\)[[A-Z]/;
const OLDEST_RELEASE = 8;

/** The Java release that a trace shows it was written by, if it does. */
export function releaseIn(text: string): number | undefined {
  const classVersion = NEWEST_CLASS_VERSION.exec(text)?.[1];
  const [, logged, ofModule] = JDK_FRAME_VERSION.exec(text) ?? [];
  const release = classVersion ? releaseOfClassVersion(Number(classVersion)) : Number(logged ?? ofModule);
  if (release >= OLDEST_RELEASE) return release;
  return JAVA_8_WORDING.test(text) && !text.includes('java.base/') ? OLDEST_RELEASE : undefined;
}

// From RuntimeVersion of protobuf-java 4.26, which brought it, to 4.37. The static initializer of each generated class
// passes it protoc's version as literals. Its rules have changed twice, and its messages show which ones a copy has.
import type { Scope } from '../classpath/scope.js';
import { type ClassInfo, NOT_DECLARED } from '../formats/class-file/class-info.js';
import { dotted } from '../formats/java-names.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { classIn, detailsOf } from '../scan/read-details.js';
import { memoized, unique } from '../support/collections.js';
import type { Loaded, LoadedFile } from './class-table.js';
import type { Fault } from './fault.js';
import type { GeneratorRuntime } from './generator-runtime.js';

interface Version {
  major: number;
  minor: number;
  patch: number;
  /** Such as `-rc2`. */
  suffix: string;
}

interface Gencode extends Version {
  /** From 4.33 on a class gives its simple name as a literal, and before that its full name. */
  givesSimpleName: boolean;
}

const VALIDATE = 'validateProtobufGencodeVersion';
const DOMAIN = '/RuntimeVersion$RuntimeDomain';

/** A part of each message. */
const Says = {
  otherMajor: 'Same major version is required',
  /** Only a warning, from 4.28 on. */
  lastMajor: 'exactly one major version older',
  olderRuntime: 'Runtime version cannot be older',
  /** Until 4.32. The two below took its place. */
  otherSuffix: 'Version suffixes must be the same',
  prereleaseGencode: 'Prerelease gencode must be used',
  prereleaseRuntime: 'must only be used with exact match',
} as const;

const textOf = ({ major, minor, patch, suffix }: Version): string => `${major}.${minor}.${patch}${suffix}`;

function versionOf([major, minor, patch, suffix]: readonly unknown[]): Version | undefined {
  const isNumbered = typeof major === 'number' && typeof minor === 'number' && typeof patch === 'number';
  return isNumbered && typeof suffix === 'string' ? { major, minor, patch, suffix } : undefined;
}

function gencodeOf(file: ClassFile | undefined): Gencode | undefined {
  const literals =
    detailsOf(file)
      ?.initializerCalls()
      .find(({ method }) => method === VALIDATE)?.literals ?? [];
  const start = literals.findLastIndex((literal) => typeof literal === 'number') - 2;
  const version = start < 0 ? undefined : versionOf(literals.slice(start));
  return version && { ...version, givesSimpleName: literals.length > start + 4 };
}

/** The pattern of the message that the runtime throws, if it does. */
function refusalOf(gencode: Version, runtime: Version, strings: readonly string[]): string | undefined {
  const message = (part: string): string | undefined => strings.find((text) => text.includes(part));
  const { major, minor, patch, suffix } = gencode;
  if (major !== runtime.major && !(major === runtime.major - 1 && message(Says.lastMajor)))
    return message(Says.otherMajor);
  if (minor > runtime.minor || (minor === runtime.minor && patch > runtime.patch)) return message(Says.olderRuntime);
  if (textOf(gencode) === textOf(runtime)) return undefined;
  if (message(Says.otherSuffix)) return suffix === runtime.suffix ? undefined : message(Says.otherSuffix);
  if (suffix !== '') return message(Says.prereleaseGencode);
  return textOf(gencode) === textOf({ ...runtime, suffix }) ? message(Says.prereleaseRuntime) : undefined;
}

function runtimeIn({ symbols }: Scope, packageName: string): GeneratorRuntime {
  const checker = symbols.of(`${packageName}/RuntimeVersion`);
  const validate = symbols.of(`${VALIDATE}.(L${packageName}${DOMAIN};IIILjava/lang/String;Ljava/lang/String;)V`);
  const initializer = symbols.of('<clinit>.()V');
  const isGenerated = (info: ClassInfo): boolean => {
    const position = info.positionOf(initializer);
    return position !== NOT_DECLARED && info.someReference(position, (_, member) => member === validate);
  };
  // One protoc writes a package of a jar, and there may be thousands of classes. So the first speaks for all.
  const gencodeIn = memoized((files: readonly ClassFile[]) =>
    gencodeOf(files.find(({ info }) => info && isGenerated(info))),
  );
  const check = (caller: LoadedFile, culprit: Loaded): Fault[] | undefined => {
    // Without the method, the reference itself is broken. The runtime's own messages are of its release.
    if (culprit.info.declared(validate) === NOT_DECLARED) return undefined;
    if (culprit.jar === caller.jar && culprit.packageName === caller.packageName) return undefined;
    const gencode = gencodeIn(caller.jar.packages.get(caller.packageName) ?? []);
    const theirs = detailsOf(classIn(culprit.jar, culprit.name));
    const runtime = versionOf(['MAJOR', 'MINOR', 'PATCH', 'SUFFIX'].map((name) => theirs?.constant(name)));
    const pattern = gencode && theirs && runtime && refusalOf(gencode, runtime, theirs.strings());
    if (!pattern) return undefined;
    const location = gencode.givesSimpleName ? caller.name.replace(/^.*[/$]/, '') : dotted(caller.name);
    const values = [location, textOf(gencode), textOf(runtime)];
    const refusal = pattern.replace(/%s/g, () => values.shift() ?? '');
    return [
      { kind: 'other-generator', owner: checker, member: validate, culprit, refusal, generatedBy: textOf(gencode) },
    ];
  };
  return { checker, isGenerated, check };
}

/** Relocation may give the package any name, but leaves the names of its classes. */
const runtimePackagesOf = memoized(({ packages }: Jar): string[] =>
  [...packages].flatMap(([name, files]) => (files.some((file) => file.name.endsWith(DOMAIN)) ? name : [])),
);

export function protobufRuntimesIn(scope: Scope): GeneratorRuntime[] {
  return unique(scope.jars.flatMap(runtimePackagesOf)).map((name) => runtimeIn(scope, name));
}

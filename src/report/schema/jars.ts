import { z } from 'zod';
import type { ClasspathEntry, LoaderEntry, VersionClaim } from '../../contract/jars.js';
import type { JaxpCandidate, JaxpFactoryReport } from '../../contract/jaxp.js';
import type { Usage } from '../../contract/usage.js';
import { count, exactly, flag, listOf, object, text, textOrNull, texts } from './common.js';

const CLAIM_SOURCES = [
  'pom.properties',
  'Implementation-Version',
  'Bundle-Version',
  'Specification-Version',
  'file-name',
] as const;

export const versionClaim = exactly<VersionClaim>()(
  object({
    source: z.enum(CLAIM_SOURCES),
    version: text,
    package: text.optional(),
  }).meta({ id: 'versionClaim' }),
);

export const embeddedLibrary = { group: textOrNull, artifact: text, version: textOrNull, relocated: flag.nullable() };

export const classpathEntry = exactly<ClasspathEntry>()(
  object({
    path: text.describe('With forward slashes, and !/ into an archive. Jars are named by it throughout.'),
    kind: z.enum(['jar', 'classes']),
    loader: text,
    loaded: flag.describe('False if it is unreadable, or if the JVM passes over it.'),
    group: textOrNull,
    artifact: text,
    version: textOrNull,
    classCount: count,
    packageCount: count,
    claims: z.array(versionClaim),
    embedded: listOf({ ...embeddedLibrary, source: z.enum(['pom', 'classes', 'repository']).optional() }),
    identity: object({
      name: text,
      source: z.enum([
        'pom',
        'checksum',
        'class-content',
        'file-name',
        'manifest-section',
        'Implementation-Title',
        'Bundle-Name',
        'Bundle-SymbolicName',
        'module-name',
        'main-package',
      ]),
      versionSource: z.enum([...CLAIM_SOURCES, 'manifest-section', 'checksum', 'class-content']).nullable(),
      isGuess: flag,
    }).optional(),
  }).meta({ id: 'classpathEntry' }),
);

export const loaderEntry = exactly<LoaderEntry>()(
  object({
    name: text,
    kind: z.enum([
      'tomcat',
      'tomcat-packed',
      'jetty',
      'ee',
      'class-path',
      'module-path',
      'spring-boot',
      'ear',
      'provided',
      'endorsed',
    ]),
    ordered: flag,
    modules: texts.optional(),
  }),
);

export const providerFault = z.enum(['syntax', 'absent', 'wrong-type', 'not-instantiable']);
const via = z.enum(['system-property', 'jaxp.properties', 'service', 'default']);

const jaxpCandidate = exactly<JaxpCandidate>()(
  object({
    implementation: text,
    source: textOrNull,
    version: textOrNull,
    via,
    declaredBy: text.optional(),
    fault: providerFault.optional(),
  }).meta({ id: 'jaxpCandidate' }),
);

export const jaxpFactory = exactly<JaxpFactoryReport>()(
  object({
    factory: text,
    implementation: textOrNull.describe('Null where order decides or the look-up throws.'),
    source: textOrNull,
    version: textOrNull,
    via,
    orderDependent: flag,
    error: text.optional(),
    candidates: z.array(jaxpCandidate),
    losers: z.array(jaxpCandidate),
    restore: text.describe("The JVM option that selects the JDK's own implementation."),
    application: text.optional(),
  }).meta({ id: 'jaxpFactory' }),
);

const sized = { path: text, size: count };

export const usage = exactly<Usage>()(
  object({
    isKnown: flag,
    unused: listOf(sized),
    byName: listOf({ ...sized, reason: text }),
    notUsedByOtherJars: listOf(sized),
  }),
);

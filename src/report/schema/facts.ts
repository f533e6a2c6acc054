import { z } from 'zod';
import type { FactsByRule, RuleName } from '../../contract/facts.js';
import { count, flag, listOf, object, type Same, text, textOrNull, texts } from './common.js';
import { embeddedLibrary, providerFault, versionClaim } from './jars.js';
import { linkageFacts } from './linkage.js';

const libraryVersion = { jar: text, version: textOrNull, library: text };

const SHAPES = {
  'missing-class': linkageFacts,
  'missing-member': linkageFacts,
  'incompatible-class': linkageFacts,
  'unreadable-archive': object({
    fault: z.enum([
      'empty',
      'html',
      'git-lfs',
      'not-zip',
      'truncated',
      'corrupt',
      'unsupported',
      'inaccessible',
      'changed',
      'over-limit',
      'damaged-entries',
    ]),
    cause: text,
    entries: listOf({ name: text, cause: text }),
    effect: z.enum(['skipped', 'deployment-fails', 'launch-fails', 'entries-fail', 'not-audited']),
  }),
  'invalid-manifest': object({
    problems: listOf({
      kind: z.enum([
        'line-too-long',
        'bad-header',
        'bad-name',
        'misplaced-continuation',
        'bad-section',
        'no-final-newline',
        'repeated-attribute',
        'section-without-blank-line',
        'missing',
        'folder-without-slash',
        'unknown-scheme',
        'bad-escape',
      ]),
      text,
      line: count.optional(),
    }),
    effect: z.enum(['skipped', 'deployment-fails', 'classes-fail', 'lookup-throws', 'attribute-lost', 'item-ignored']),
  }),
  'version-conflict': object({
    library: text,
    copies: listOf({ ...libraryVersion, embedded: flag, classCount: count }),
    winner: textOrNull,
    sharesClasses: flag,
  }),
  'fat-jar': object({
    libraries: listOf({ ...embeddedLibrary, reportedVersion: textOrNull, packages: texts, clashesWith: texts }),
    lostProviders: listOf({ service: text, provider: text }),
    lostLog4jPlugins: flag,
  }),
  'version-skew': object({
    family: text,
    basis: z.enum(['known-family', 'pom', 'scala-suffix', 'jars']),
    members: listOf(libraryVersion),
    bom: text.optional(),
  }),
  'logging-conflict': object({
    conflict: z.enum(['several-bindings', 'wrong-generation', 'bridge-loop', 'no-binding']),
    api: object({ jar: text, generation: z.literal([1, 2]) }).optional(),
    bindings: texts,
    winner: textOrNull,
    bridge: object({ jar: text, framework: text }).optional(),
  }),
  'module-conflict': object({
    conflict: z.enum([
      'split-package',
      'jdk-package',
      'same-name',
      'shadowed',
      'hides-class-path',
      'illegal-name',
      'unnamed-package',
      'foreign-provider',
      'not-a-module',
    ]),
    modules: texts,
    names: texts,
  }),
  'class-version': object({ needs: count, target: count, classes: listOf({ name: text, needs: count }) }),
  'broken-signature': object({
    fault: z.enum([
      'main-attributes-digest',
      'missing-section',
      'section-digest',
      'bad-signature',
      'modified-class',
      'unsigned-section',
    ]),
    signatureFiles: texts,
    entries: texts,
    error: text,
  }),
  'sealed-package': object({ packages: listOf({ name: text, sealedBy: texts }) }),
  'signer-mismatch': object({
    packages: texts,
    signers: listOf({ jar: text, certificates: listOf({ subject: text, fingerprint: text }) }),
  }),
  'duplicate-class': object({
    winner: textOrNull,
    classes: listOf({
      name: text,
      difference: z.enum(['identical', 'same-api', 'different-api']),
      members: listOf({ member: text, jars: texts }).optional(),
    }),
  }),
  'duplicate-web-fragment': object({ name: text }),
  'broken-provider': object({
    service: text,
    problems: listOf({ fault: providerFault, provider: text, line: count.optional() }),
    setting: z.enum(['system-property', 'jaxp.properties']).optional(),
  }),
  'provider-conflict': object({
    services: listOf({
      service: text,
      replaces: text.optional(),
      winner: textOrNull,
      providers: listOf({ provider: text, jar: text }),
    }),
    registry: text.optional(),
  }),
  'required-version': object({
    package: text,
    required: text,
    candidates: listOf({ jar: text, specificationVersion: textOrNull, compatible: flag, error: text.optional() }),
  }),
  'platform-overlap': object({
    with: z.enum(['jdk', 'container', 'provided']),
    winner: z.enum(['platform', 'application', 'nobody']),
    classes: texts,
    packages: texts,
    crossings: listOf({
      kind: z.enum(['signature', 'override', 'cast', 'service']),
      from: text,
      through: text,
      type: text,
      reached: flag,
    })
      .describe("Where the application's copy of a class meets its parent's.")
      .optional(),
  }),
  'split-package': object({
    packages: listOf({
      name: text,
      jars: listOf({ jar: text, implementationVersion: textOrNull, specificationVersion: textOrNull }),
    }),
  }),
  'duplicate-resource': object({ winner: textOrNull, resources: texts }),
  'multi-release': object({
    attribute: textOrNull,
    classes: listOf({ name: text, release: count, hasBaseCopy: flag }),
  }),
  'version-mislabel': object({ claims: z.array(versionClaim) }),
};

/** Compiles only if each schema describes its rule's facts, with no key or value more or less. */
export const FACTS: { [Rule in RuleName]: z.ZodType & Same<z.infer<(typeof SHAPES)[Rule]>, FactsByRule[Rule]> } =
  SHAPES;

import { z } from 'zod';
import type { LinkageFacts } from '../../contract/linkage.js';
import { count, exactly, listOf, object, severity, text, textOrNull, texts } from './common.js';

const kind = z.enum([
  'missing-class',
  'missing-method',
  'missing-field',
  'expected-class',
  'expected-interface',
  'expected-static',
  'expected-instance',
  'inaccessible-class',
  'inaccessible-member',
  'final-field',
  'abstract-instantiation',
  'abstract-call',
  'lambda-mismatch',
  'extends-interface',
  'implements-class',
  'extends-final',
  'extends-sealed',
  'overrides-final',
  'unimplemented-method',
  'conflicting-defaults',
  'circular-hierarchy',
  'not-a-subtype',
  'inaccessible-implementation',
  'other-generator',
  'closed-member',
  'unsupported-call',
  'loader-cast',
  'old-class-reader',
  'ignored-annotation',
  'no-script-engine',
  'hidden-field',
]);

const evidence = z.enum([
  'own-code',
  'reached',
  'not-reached',
  'guarded',
  'dead-code',
  'other-copy-links',
  'declared-newer',
  'declared-older',
  'family-out-of-step',
  'family-in-step',
  'declared-optional',
  'declared-required',
  'peripheral',
  'never-called',
  'same-jar',
  'removed-from-jdk',
  'later-jdk',
  'jdk-internal',
  'jakarta-twin',
  'other-version-adapter',
]);

export const linkageFacts = exactly<LinkageFacts>()(
  object({
    caller: text,
    library: textOrNull.describe('The jar that is not as the caller expects; "jdk"; or null where it is absent.'),
    declaredVersion: text.optional(),
    requiredLibrary: text.optional(),
    emptyJar: text.optional(),
    references: listOf({
      from: text,
      owner: text.describe('As the bytecode names it.'),
      name: text.optional(),
      descriptor: text.optional(),
      kind,
      error: text.describe('What the JVM throws, in its words.'),
      place: z.enum(['supertype', 'static-initializer', 'code', 'verification', 'signature', 'annotation']),
      severity,
      evidence: z.array(evidence),
      nearGuard: z
        .boolean()
        .describe(
          'It is only in methods that catch linkage errors or may test for a member, whether or not that guards it.',
        )
        .optional(),
      path: texts.describe('From an entry point, through each method on the way, to what is broken.').optional(),
      omittedSteps: count.describe('How many steps after the entry point a very long path leaves out.').optional(),
      ifFirst: texts.describe('The jars whose loading first breaks it. Absent if every order does.').optional(),
      linksWith: texts.describe('Jars with a hidden copy that would have linked.').optional(),
    }),
  }).meta({ id: 'linkageFacts' }),
);

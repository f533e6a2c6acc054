// The source of schemas/report.schema.json. Only tests import this folder, so it is in no bundle.

import { z } from 'zod';
import type { RuleName } from '../../contract/facts.js';
import type { Fix } from '../../contract/fix.js';
import type { Finding, FindingOf, Report } from '../../contract/report.js';
import { buildChange, origin } from './build.js';
import { count, exactly, flag, listOf, object, severity, text, textOrNull, texts } from './common.js';
import { FACTS } from './facts.js';
import { classpathEntry, jaxpFactory, loaderEntry, usage } from './jars.js';

const RULES = Object.keys(FACTS) as RuleName[];
const rule = z.enum(RULES).meta({ id: 'rule' });
const patterns = z.union([text, texts]).optional();

const anyFix = {
  verified: flag.describe('A simulation showed that it cures the finding and breaks nothing that linked before.'),
  needsEarlierSteps: z.literal(true).optional(),
  message: text,
  maven: text.optional(),
  gradle: text.optional(),
  changes: z.array(buildChange).optional(),
};

const anyReplacement = { use: texts.optional(), remove: texts.optional(), ...anyFix };

const fix = exactly<Fix>()(
  z
    .discriminatedUnion('action', [
      object({
        action: z.literal('remove'),
        remove: texts,
        loses: object({ classes: count, resources: count }).optional(),
        unreachedBreak: z.string().optional(),
        addFirst: texts.optional(),
        ownLoadersIn: texts.optional(),
        choiceAmong: texts.optional(),
        ...anyFix,
      }),
      object({
        action: z.literal('replace'),
        jar: textOrNull,
        library: text,
        version: textOrNull,
        isUpgrade: flag,
        neededBy: texts,
        modules: texts.optional(),
        bom: text.optional(),
        direction: z.enum(['newer', 'older']).optional(),
        mustHave: texts.optional(),
        mustNotNeed: texts.optional(),
        ...anyReplacement,
      }),
      object({
        action: z.literal('align'),
        family: text,
        version: text,
        jars: texts,
        bom: text.optional(),
        ...anyReplacement,
      }),
      object({
        action: z.literal('none'),
        embeddedIn: texts,
        hiddenBy: texts.optional(),
        choiceAmong: texts.optional(),
        attempts: listOf({ remove: texts, breaks: count, leavesBroken: count, example: text }),
        ...anyFix,
      }),
    ])
    .meta({ id: 'fix' }),
);

const anyFinding = {
  id: text.meta({
    id: 'findingId',
    description: 'The same between runs and machines, and never derived from wording.',
  }),
  severity,
  jars: texts,
  subject: text,
  message: text,
  orderDependent: flag,
  causedBy: text.optional(),
  modules: texts.optional(),
  fix: fix.optional(),
};
exactly<Omit<FindingOf<RuleName>, 'rule' | 'facts'>>()(object(anyFinding));

const [first, ...others] = RULES.map((name) => object({ rule: z.literal(name), ...anyFinding, facts: FACTS[name] }));
// The types do not follow each rule to its facts through the map, but both halves are checked.
const finding = z
  .discriminatedUnion('rule', [first, ...others])
  .meta({ id: 'finding' }) as z.ZodType as z.ZodType<Finding>;

const summary = object({ error: count, warning: count, info: count, suppressed: count });

export const reportSchema = exactly<Report>()(
  object({
    schemaVersion: z.literal(1),
    command: z.literal('check'),
    java: count,
    javaAssumed: flag,
    notes: texts,
    findingsFormat: count
      .describe('Goes up when the same jars get other severities or groups. Absent in format 1.')
      .optional(),
    passed: flag,
    failOn: z.array(z.union([severity, z.literal('never'), rule])),
    quick: flag,
    inputs: texts,
    loaders: z.array(loaderEntry),
    classpath: z.array(classpathEntry),
    usage: usage.optional(),
    findings: z.array(finding).describe('Each cause before its consequences, and the worst cause first.'),
    plan: z.array(fix).describe('What to do, in order.').optional(),
    afterPlan: object({
      verified: flag,
      left: texts.describe('The ids of the errors and warnings that are left.'),
      passed: flag.optional(),
      summary: summary.optional(),
    }).optional(),
    origins: z.array(origin).optional(),
    jaxp: z.array(jaxpFactory),
    summary,
    baseline: object({ file: text, accepted: count, stale: count }).nullable(),
    ignores: object({
      ignored: count,
      unused: listOf({
        rule: rule.optional(),
        jar: patterns,
        between: texts.optional(),
        class: patterns,
        package: patterns,
        reason: text,
      }),
    }),
  }).meta({ title: 'jarclash report', description: 'What "jarclash check --format json" prints.' }),
);

export function reportJsonSchema(): object {
  return z.toJSONSchema(reportSchema, { target: 'draft-7' });
}

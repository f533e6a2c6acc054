import * as z from 'zod/mini';
import type { Config, PolicyOptions } from '../contract/options.js';
import { SEVERITIES } from '../contract/severity.js';
import { CONTAINER_NAMES } from '../discover/loader.js';
import { OLDEST_RELEASE } from '../platform/platform.js';
import { RULE_NAMES } from '../rules/all-rules.js';
import { MOST_THREADS } from '../scan/scan.js';
import { JarclashError } from '../support/errors.js';
import { FAIL_ON_CHOICES } from './fail-on.js';
import { choice, closed, firstFault, listOf, takes, text, version } from './schema-parts.js';

const MATCHERS = ['rule', 'jar', 'between', 'class', 'package'] as const;

/** The description is what an editor shows for the key. */
function key<Schema extends z.ZodMiniType>(schema: Schema, description: string): z.ZodMiniOptional<Schema> {
  const optional = z.optional(schema);
  z.globalRegistry.add(optional, { description });
  return optional;
}

function wholeNumber(least: number, most: number, what: string) {
  return z.int(takes(what)).check(z.minimum(least, takes(what)), z.maximum(most, takes(what)));
}

const paths = listOf(text('a path'), 'paths');
const patternList = listOf(text('a pattern'), 'patterns').check(z.minLength(1, 'is empty.'));
const patterns = z.union([text(), patternList], takes('a pattern or a list of patterns'));

const ignore = closed({
  rule: key(choice(RULE_NAMES), 'Only findings of this rule.'),
  jar: key(patterns, 'Only findings with such a jar: a glob for its path, its artifact, or group:artifact.'),
  between: key(patternList, 'Only findings with no other jars than these.'),
  class: key(patterns, 'Only these classes and their nested classes. * stands for any characters.'),
  package: key(patterns, 'Only these packages and their subpackages. * stands for any characters.'),
  reason: text('a sentence that says why this is ignored'),
})
  .check(
    z.refine(
      (value) => MATCHERS.some((name) => value[name] !== undefined),
      'would ignore everything. Give it a rule, jar, between, class or package.',
    ),
  )
  .register(z.globalRegistry, { anyOf: MATCHERS.map((name) => ({ required: [name] })) });

const ruleSetting = z.optional(choice([...SEVERITIES, 'off']));
const policy = {
  rules: key(
    closed(Object.fromEntries(RULE_NAMES.map((rule) => [rule, ruleSetting]))),
    'One severity for all findings of a rule, or "off".',
  ),
  ignore: key(listOf(ignore, 'objects'), 'Findings that are known and meant, each with its reason.'),
};

export const configSchema: z.ZodMiniType<Config & { $schema?: string; schemaVersion?: 1 }> = closed({
  $schema: key(text(), 'Where an editor finds this schema.'),
  schemaVersion: key(version, 'The version of this format.'),
  inputs: key(paths, 'What to scan when the command line names nothing.'),
  classPath: key(text(), 'A class path, as java takes it.'),
  modulePath: key(text(), 'A module path, as java takes it.'),
  graph: key(text('a path'), 'The dependency graph, as Maven, Gradle or CycloneDX writes it.'),
  provided: key(paths, "The parent loader, such as Tomcat's lib."),
  container: key(choice(CONTAINER_NAMES), 'What runs a web app.'),
  order: key(choice(['given', 'unknown']), 'Overrides the load order that the inputs imply.'),
  classLog: key(text('a path'), "A JVM's log of loaded classes, which shows the order and what runs."),
  exclude: key(listOf(text('a glob'), 'globs'), 'Jars to leave out.'),
  java: key(wholeNumber(OLDEST_RELEASE, 999, `a number from ${OLDEST_RELEASE} up, such as 17`), 'The target release.'),
  systemProperties: key(
    z.record(z.string(), z.string(takes('a string')), takes('an object, in { }')),
    'System properties, for the JAXP look-up.',
  ),
  addExports: key(listOf(text('module/package'), 'packages'), 'Packages of the JDK that are exported or opened.'),
  jaxpProperties: key(text('a path'), "The runtime's jaxp.properties."),
  endorsed: key(paths, 'Endorsed directories of Java 8.'),
  threads: key(wholeNumber(1, MOST_THREADS, `a number from 1 to ${MOST_THREADS}`), 'Threads that parse classes.'),
  require: key(
    listOf(z.string(takes('a string')).check(z.regex(/^.+@.+$/, takes('package@version'))), 'package@version'),
    'Fail unless Package.isCompatibleWith holds for each package@version.',
  ),
  entry: key(listOf(text('a class or a package'), 'classes or packages'), "The application's own code."),
  repository: key(paths, 'Maven repositories or folders of jars, with other releases to try.'),
  quick: key(z.boolean(takes('true or false')), 'Skip the linkage rules.'),
  failOn: key(
    listOf(choice(FAIL_ON_CHOICES), 'severities or rules').check(z.minLength(1, 'is empty. ["never"] never fails.')),
    'The severities and rules that fail the run.',
  ),
  baseline: key(text('a path'), 'The file of accepted findings.'),
  ...policy,
}).register(z.globalRegistry, { title: 'jarclash configuration' });

/** What schemas/config.schema.json holds. */
export function configJsonSchema(): string {
  return `${JSON.stringify(z.toJSONSchema(configSchema, { target: 'draft-7' }), undefined, 2)}\n`;
}

/** Holds the library's callers to the same shapes as a file. */
export function checkPolicy({ rules, ignore }: PolicyOptions): void {
  const parsed = z.safeParse(closed(policy), { rules, ignore });
  if (!parsed.success) throw new JarclashError(`The option ${firstFault(parsed.error).message}`);
}

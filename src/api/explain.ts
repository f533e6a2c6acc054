import { readFileSync } from 'node:fs';
import type { ExplainResult, RulePage } from '../contract/answers.js';
import type { RuleName } from '../contract/facts.js';
import { RULE_NAMES } from '../rules/all-rules.js';
import { nearest, typedChoice } from '../support/choices.js';
import { JarclashError } from '../support/errors.js';
import { packageFile } from '../support/package-file.js';

/** The rules that predict each error of the JVM. */
const RULES_BY_ERROR: Readonly<Record<string, readonly RuleName[]>> = {
  AbstractMethodError: ['incompatible-class'],
  ClassCastException: ['platform-overlap'],
  ClassCircularityError: ['incompatible-class'],
  ClassFormatError: ['unreadable-archive'],
  ClassNotFoundException: ['missing-class'],
  DatatypeConfigurationException: ['broken-provider'],
  ExceptionInInitializerError: ['incompatible-class'],
  FactoryConfigurationError: ['broken-provider'],
  FindException: ['module-conflict'],
  IllegalAccessError: ['incompatible-class'],
  IncompatibleClassChangeError: ['incompatible-class'],
  InstantiationError: ['incompatible-class'],
  LayerInstantiationException: ['module-conflict'],
  LinkageError: ['incompatible-class', 'missing-class', 'missing-member'],
  NoClassDefFoundError: ['missing-class'],
  NoSuchFieldError: ['missing-member'],
  NoSuchMethodError: ['missing-member'],
  ResolutionException: ['module-conflict'],
  SchemaFactoryConfigurationError: ['broken-provider'],
  SecurityException: ['broken-signature', 'sealed-package', 'signer-mismatch'],
  ServiceConfigurationError: ['broken-provider'],
  TransformerFactoryConfigurationError: ['broken-provider'],
  UnsupportedClassVersionError: ['class-version'],
  VerifyError: ['incompatible-class'],
  ZipException: ['unreadable-archive'],
};

function rulesNamedBy(word: string): readonly RuleName[] {
  // As it stands in a trace: java.lang.NoSuchMethodError: and a message.
  const simpleName = /\w+(?:Error|Exception)\b/i.exec(word)?.[0] ?? String(word);
  const error = nearest(simpleName, Object.keys(RULES_BY_ERROR));
  if (error?.toLowerCase() === simpleName.toLowerCase()) return RULES_BY_ERROR[error];
  if (error) throw new JarclashError(`explain does not take "${word}". Did you mean "${error}"?`);
  return [typedChoice('explain', word, RULE_NAMES.toSorted())];
}

/** The other pages are not installed with these, and a terminal cannot follow a link. */
function withoutLinks(markdown: string): string {
  return markdown.replace(/\[([^\]]+)\]\((?!https?:)([^)#]*)[^)]*\)/g, (_, text: string, target: string) =>
    target.startsWith('../') ? `${text} (docs/${target.slice('../'.length)} in jarclash's repository)` : text,
  );
}

function pageOf(rule: RuleName): RulePage {
  const markdown = withoutLinks(readFileSync(packageFile(`docs/rules/${rule}.md`), 'utf8'));
  return { rule, summary: markdown.split('\n\n')[1].replaceAll('\n', ' '), markdown };
}

/** The page of a rule or of the rules that predict an error, or with neither, every rule's. */
export function explain(rule?: string): ExplainResult {
  const names = rule === undefined ? RULE_NAMES.toSorted() : rulesNamedBy(rule);
  return { schemaVersion: 1, command: 'explain', rules: names.map(pageOf) };
}

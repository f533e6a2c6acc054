import { readFileSync } from 'node:fs';
import type { ExplainResult, RulePage } from '../contract/answers.js';
import type { RuleName } from '../contract/facts.js';
import { RULE_NAMES } from '../rules/all-rules.js';
import { oneOf } from '../support/choices.js';
import { packageFile } from '../support/package-file.js';

function pageOf(rule: RuleName): RulePage {
  const markdown = readFileSync(packageFile(`docs/rules/${rule}.md`), 'utf8');
  return { rule, summary: markdown.split('\n\n')[1].replaceAll('\n', ' '), markdown };
}

/** A rule's page, or with no rule, every rule's. */
export function explain(rule?: string): ExplainResult {
  const names = rule === undefined ? RULE_NAMES.toSorted() : [oneOf('explain', rule, RULE_NAMES)];
  return { schemaVersion: 1, command: 'explain', rules: names.map(pageOf) };
}

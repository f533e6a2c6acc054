import type { ExplainResult } from '../../contract/answers.js';
import type { RenderOptions } from '../../contract/rendering.js';
import { Page } from './page.js';

export function renderExplainText({ rules }: ExplainResult, options: RenderOptions): string {
  if (rules.length === 1) return rules[0].markdown;
  const page = new Page(options);
  const indent = Math.max(...rules.map(({ rule }) => rule.length)) + 2;
  for (const { rule, summary } of rules) page.text(rule.padEnd(indent) + summary, 0, String, indent);
  page.blank();
  page.text('"jarclash explain <rule>" prints a rule\'s page.');
  return page.toString();
}

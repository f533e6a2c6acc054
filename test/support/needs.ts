import { describe, it } from 'vitest';
import { missingTools, runsSlowSuites, skipsAllowed, type Tool } from './tools.js';

function standIn(name: string, missing: string[]): void {
  const reason = `needs ${missing.join(' and ')}`;
  it(name, ({ skip }) => {
    if (skipsAllowed) skip(reason);
    throw new Error(`This test ${reason}, and JARCLASH_NO_SKIPS=1 allows no skips.`);
  });
}

/** A slow suite that needs these tools, if any. Without them its body does not run, and it is skipped with the reason. */
export function describeWith(tools: Tool | Tool[], name: string, body: () => void): void {
  if (!runsSlowSuites) return;
  const missing = missingTools([tools].flat());
  if (missing.length > 0) standIn(name, missing);
  else describe(name, body);
}

export function itWith(tools: Tool | Tool[], name: string, body: () => void | Promise<void>): void {
  if (!runsSlowSuites) return;
  const missing = missingTools([tools].flat());
  if (missing.length > 0) standIn(name, missing);
  else it(name, body);
}

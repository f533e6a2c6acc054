import * as z from 'zod/mini';
import type { Report } from '../contract/report.js';
import { SEVERITIES } from '../contract/severity.js';
import { RULE_NAMES } from '../rules/all-rules.js';
import { parseJsonFile } from './json-file.js';
import { choice, listOf, takes, text, version } from './schema-parts.js';

export type SavedReport = Pick<
  Report,
  'java' | 'quick' | 'notes' | 'classpath' | 'findings' | 'summary' | 'origins'
> & {
  /** Absent in format 1. */
  findingsFormat?: number;
};

const string = z.string(takes('a string'));
const object = takes('an object');

/** Only what a comparison reads is checked, and keys that a later release adds are let through. */
const reportSchema = z.looseObject(
  {
    schemaVersion: version,
    command: z.literal('check', 'must be "check": only the JSON report of an audit can be compared.'),
    java: z.int(takes('a number')),
    findingsFormat: z.optional(z.int(takes('a number'))),
    quick: z.boolean(takes('true or false')),
    notes: listOf(string, 'strings'),
    classpath: listOf(
      z.looseObject({ path: string, kind: text(), artifact: string, version: z.nullable(string) }, object),
      'jars',
    ),
    findings: listOf(
      z.looseObject(
        {
          id: text(),
          rule: choice(RULE_NAMES),
          severity: choice(SEVERITIES),
          jars: listOf(string, 'paths'),
          subject: string,
          message: string,
          facts: z.looseObject({}, object),
          fix: z.optional(z.looseObject({ action: text(), message: string }, object)),
        },
        object,
      ),
      'findings',
    ),
    origins: z.optional(
      listOf(
        z.looseObject(
          {
            jar: string,
            chains: listOf(z.looseObject({ file: z.optional(string), line: z.optional(z.int()) }), 'chains'),
          },
          object,
        ),
        'origins',
      ),
    ),
    summary: z.looseObject({ suppressed: z.int(takes('a number')) }, object),
  },
  object,
);

export function parseSavedReport(content: string, file: string): SavedReport {
  try {
    // A report can be tens of megabytes, and only a faulty one needs the slower parser that knows places.
    const report: SavedReport = JSON.parse(content);
    z.parse(reportSchema, report);
    return report;
  } catch {
    return parseJsonFile<unknown>(content, file, reportSchema) as SavedReport;
  }
}

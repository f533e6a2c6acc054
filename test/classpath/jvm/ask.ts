import { expect } from 'vitest';
import { jaxpReports } from '../../../src/api/jaxp.js';
import { load } from '../../../src/api/load.js';
import { whichIn } from '../../../src/api/which.js';
import type { Loaded } from '../../../src/audit/audit.js';
import type { ScanOptions } from '../../../src/index.js';
import { compileFiles, java, outputOf } from '../../support/index.js';

/** What to open, and the questions of Ask.java to put to its loader, such as `class a.A`. */
export interface Inquiry {
  open: string;
  ask: string[];
}

export const RELEASES = [17, 25] as const;
export const askClasses = (): string => compileFiles(new URL('Ask.java', import.meta.url));
export const linesOf = (output: string): string[] => output.replace(/\r?\n$/, '').split(/\r?\n/);

/** Runs a program that reads inquiries from stdin, and gives each inquiry its answers. */
export function askWith(args: string[], inquiries: Inquiry[], jdk?: number): string[][] {
  if (inquiries.length === 0) return [];
  const input = inquiries.map(({ open, ask }) => [open, ...ask].join('\t')).join('\n');
  const lines = linesOf(outputOf(java(args, { input, jdk })));
  expect(lines).toHaveLength(inquiries.flatMap(({ ask }) => ask).length);
  return inquiries.map(({ ask }) => lines.splice(0, ask.length));
}

/** One JVM, with an application class loader for each class path. */
export function askClassPaths(inquiries: Inquiry[], jdk?: number): string[][] {
  return askWith(['--add-opens=java.base/jdk.internal.loader=ALL-UNNAMED', '-cp', askClasses(), 'Ask'], inquiries, jdk);
}

export const FACTORIES = [
  'javax.xml.parsers.DocumentBuilderFactory',
  'javax.xml.parsers.SAXParserFactory',
  'javax.xml.transform.TransformerFactory',
  'javax.xml.xpath.XPathFactory',
  'javax.xml.validation.SchemaFactory',
  'javax.xml.datatype.DatatypeFactory',
  'javax.xml.stream.XMLInputFactory',
  'javax.xml.stream.XMLOutputFactory',
  'javax.xml.stream.XMLEventFactory',
  'org.xml.sax.XMLReader',
];

/** An answer without the wording of its exception, and with one case for a URL's escapes: Java writes both. */
export const brief = (answer: string): string =>
  answer.replace(/^(!\w+):.*/, '$1').replace(/%[\da-f]{2}/gi, (escaped) => escaped.toUpperCase());

/** Each line that Ask may print for a `class` question that is its loader's first, or a `resource` question. */
function whichAnswers(question: string, loaded: Loaded): string[] {
  const [verb, name] = question.split(' ');
  const { candidates, packageCandidates } = whichIn(loaded, name);
  const loadable = candidates.filter(({ status }) => status !== 'hidden');
  if (loadable.length === 0) return [verb === 'class' ? '!ClassNotFoundException' : 'null'];
  return loadable.map(({ path, codeSource, url }) => {
    if (verb === 'resource') return String(url);
    const { path: _, ...metadata } = packageCandidates.find((each) => each.path === path) ?? {};
    return [codeSource ?? 'jdk', url, ...Object.values(metadata)].map(String).join('\t');
  });
}

/** By factory, each line that Ask may print for it. */
function jaxpAnswers(loaded: Loaded): Record<string, string[]> {
  const answers: Record<string, string[]> = {};
  const codeSources = new Map<string | null, string | null>([['jdk', 'jdk']]);
  for (const { factory, candidates, error } of jaxpReports(loaded)) {
    answers[factory] = [];
    for (const { implementation, source, fault } of candidates) {
      if (!fault && source && !codeSources.has(source)) {
        for (const { path, codeSource } of whichIn(loaded, implementation).candidates)
          codeSources.set(path, codeSource);
      }
      answers[factory].push(fault ? `!${error}` : `${implementation}\t${codeSources.get(source)}`);
    }
  }
  return answers;
}

/** For each question, the answers that jarclash holds possible. */
export async function predict(questions: string[], options: ScanOptions): Promise<string[][]> {
  // One scan serves all the questions.
  const loaded = await load(options, { quick: false });
  const factories = jaxpAnswers(loaded);
  return questions.map((question) =>
    (factories[question.replace('factory ', '')] ?? whichAnswers(question, loaded)).map(brief),
  );
}

/** A loader's answers must be the only ones that `which` and `jaxp` hold possible. */
export async function expectAgreement(questions: string[], answers: string[], options: ScanOptions): Promise<void> {
  for (const [index, predicted] of (await predict(questions, options)).entries()) {
    expect.soft(predicted, `${questions[index]} (${answers[index]})`).toEqual([brief(answers[index])]);
  }
}

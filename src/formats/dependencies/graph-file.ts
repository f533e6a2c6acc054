import { parsedObject } from '../json.js';
import { consoleLines } from '../text.js';
import { graphOfBom } from './cyclonedx.js';
import { parseGradleTrees } from './gradle-tree.js';
import type { DependencyGraph } from './graph.js';
import { graphOfTree, parseMavenTrees } from './maven-tree.js';

/** A tree's first branch starts its line, so whatever blanks stand before it are an indent of all lines. */
export function linesOf(text: string): string[] {
  const lines = consoleLines(text);
  const indent = lines.map((line) => /^\s*(?=[+\\]-|[├└]─)/.exec(line)).find(Boolean)?.[0].length ?? 0;
  return lines.map((line) => line.slice(Math.min(indent, line.search(/\S|$/))));
}

/** Whether the text starts as JSON does, and is none. */
export function isBrokenJson(text: string): boolean {
  const plain = consoleLines(text).join('\n').trimStart();
  return plain.startsWith('{') && parsedObject(plain) === undefined;
}

/** The graph of each module that has dependencies, in whichever of the three formats. */
export function parseGraphs(text: string): DependencyGraph[] {
  const lines = linesOf(text);
  if (/^\s*\{/.test(lines.find((line) => line.trim()) ?? ''))
    return [graphOfBom(parsedObject(lines.join('\n'))) ?? []].flat();
  const graphs = [...parseMavenTrees(lines).map(graphOfTree), ...parseGradleTrees(lines)];
  return graphs.filter(({ root }) => root.dependencies.length > 0);
}

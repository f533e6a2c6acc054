import { stripVTControlCharacters } from 'node:util';
import { parsedObject } from '../json.js';
import { graphOfBom } from './cyclonedx.js';
import { parseGradleTrees } from './gradle-tree.js';
import type { DependencyGraph } from './graph.js';
import { graphOfTree, parseMavenTrees } from './maven-tree.js';

/** A console's lines, without their colours. */
export function linesOf(text: string): string[] {
  return stripVTControlCharacters(text.replaceAll('\u00a0', ' ')).split(/\r\n?|\n/);
}

/** The graph of each module that has dependencies, in whichever of the three formats. */
export function parseGraphs(text: string): DependencyGraph[] {
  if (text.trimStart().startsWith('{')) return [graphOfBom(parsedObject(text)) ?? []].flat();
  const lines = linesOf(text);
  const graphs = [...parseMavenTrees(lines).map(graphOfTree), ...parseGradleTrees(lines)];
  return graphs.filter(({ root }) => root.dependencies.length > 0);
}

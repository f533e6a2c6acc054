import { childElements, childText, parseXmlRoot } from '../xml.js';
import type { Artifact } from './graph.js';

/** The line of each dependency that a pom declares itself, in a profile or not. */
export function linesInPom(text: string): (dependency: Artifact) => number | undefined {
  const project = parseXmlRoot(text, { includeOffsets: true });
  const blankStart = text.length - text.trimStart().length;
  const holders = [project, ...childElements(childElements(project, 'profiles')[0], 'profile')];
  const declared = holders.flatMap((holder) => childElements(childElements(holder, 'dependencies')[0], 'dependency'));
  return ({ group, artifact }) => {
    const named = declared.filter((each) => childText(each, 'artifactId') === artifact);
    const found = named.find((each) => childText(each, 'groupId') === group) ?? named[0];
    const [element] = childElements(found, 'artifactId');
    return element && text.slice(0, blankStart + element.start).split(/\r\n?|\n/).length;
  };
}

/** A Gradle file is a program, so this goes by its text: the coordinates, a project's path, or a catalog's alias. */
export function linesInGradleFile(text: string): (dependency: Artifact) => number | undefined {
  const lines = text.split(/\r\n?|\n/).map((line) => (/^\s*(\/\/|\*|exclude\b)/.test(line) ? '' : line));
  return ({ group, artifact }) => {
    const quoted = (start: string): string[] => ["'", '"', ':'].map((end) => start + artifact + end);
    const spellings = [
      quoted(`${group}:`),
      quoted(':'),
      [...quoted("'"), ...quoted('"')],
      [`.${artifact.replaceAll('-', '.')}`],
    ];
    const indexes = spellings.map((texts) => lines.findIndex((line) => texts.some((each) => line.includes(each))));
    return indexes.map((index) => index + 1).find(Boolean);
  };
}

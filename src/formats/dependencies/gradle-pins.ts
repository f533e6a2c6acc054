import type { Aliases, BuildText, Pin, Span } from './pin.js';

const VERSION = String.raw`(?<version>\d[\w.-]*)`;
/** `$name`, `${name}`, `${rootProject.name}` or `${property("name")}`. */
const VARIABLE = String.raw`\$\{?(?:\w+\.)*(?:property\(["'])?(?<variable>\w+)`;
/** A line that declares a dependency, as against one that forces or manages a version. */
const DECLARATION = /^\s*\w*(?:[iI]mplementation|[aA]pi|Only)\s*\(?\s*["'][\w.-]+:[\w.-]+$/;

function escaped(text: string): string {
  return text.replace(/[^\w:]/g, '\\$&');
}

/** Offsets stay as they are. */
function withoutComments({ file, text }: BuildText): string {
  const comments = /\.(toml|properties)$/.test(file) ? /^\s*#.*/gm : /(?<=^|\s)(?:\/\/.*|\/\*[\s\S]*?\*\/)/gm;
  return text.replace(comments, (comment) => comment.replace(/./g, ' '));
}

interface Match {
  source: BuildText;
  match: RegExpMatchArray;
}

function matchesIn(sources: readonly BuildText[], pattern: (source: BuildText) => string): Match[] {
  return sources.flatMap((source) =>
    Array.from(withoutComments(source).matchAll(new RegExp(pattern(source), 'dgm')), (match) => ({ source, match })),
  );
}

function pinOf({ source, match }: Match, whole?: Span): Pin {
  const [start, end] = match.indices?.groups?.version ?? [0, 0];
  return { version: source.text.slice(start, end), value: { source, start, end }, whole };
}

/** Where a variable, an extra property or a catalog's version is given its value. */
export function definitionIn(sources: readonly BuildText[], name: string): Pin | undefined {
  const pattern = ({ file }: BuildText): string =>
    file.endsWith('.properties')
      ? String.raw`^[ \t]*${escaped(name)}[ \t]*[=:][ \t]*${VERSION}[ \t]*$`
      : String.raw`(?:(?:ext|extra)\[["']|set\(["']|ext\.|(?<![\w.-]))${escaped(name)}["']?\]?\s*(?:=|,|by extra\()\s*["']${VERSION}["']\)?`;
  const [found] = matchesIn(
    sources.filter(({ text }) => text.includes(name)),
    pattern,
  );
  if (!found) return undefined;
  const { source, match } = found;
  const [start, end] = match.indices?.[0] ?? [0, 0];
  const isWholeLine = /(^|\n)[ \t]*$/.test(source.text.slice(0, start)) && /^[ \t]*(\n|$)/.test(source.text.slice(end));
  return pinOf(found, isWholeLine ? { source, start, end } : undefined);
}

/** A Gradle file is a program, so this goes by the usual ways to write a version: in a script, or in a catalog. */
export function pinsInGradleFiles(sources: readonly BuildText[], library: string, { boms, property }: Aliases): Pin[] {
  const mentionsOf = (coordinates: string): Match[] => {
    const [group, artifact] = coordinates.split(':').map(escaped);
    const inParts = String.raw`["']${group}["']\s*,\s*name\s*[:=]\s*["']${artifact}["']`;
    return [
      `["']${group}:${artifact}:(?:${VERSION}(?=["'!:@])|${VARIABLE})`,
      String.raw`(?:["']${group}:${artifact}["']|${inParts})\s*,\s*version(?:\.ref\s*=\s*"(?<reference>[\w.-]+)"|\s*[:=]\s*["']?(?:${VERSION}(?=["'])|(?:\$\{?)?(?<variable>\w+)))`,
    ].flatMap((pattern) => matchesIn(sources, () => pattern));
  };
  const pins = [library, ...boms].flatMap(mentionsOf).flatMap((found) => {
    const { source, match } = found;
    const { variable, reference } = match.groups ?? {};
    if (variable ?? reference) {
      const holders = reference ? [source] : sources.filter(({ file }) => !file.endsWith('.toml'));
      const definition = definitionIn(holders, variable ?? reference);
      return definition ? { ...definition, whole: undefined } : [];
    }
    const { start, end } = pinOf(found).value;
    const isDeclaration = DECLARATION.test(source.text.slice(source.text.lastIndexOf('\n', start) + 1, start - 1));
    return pinOf(found, isDeclaration && /["']/.test(source.text[end]) ? { source, start: start - 1, end } : undefined);
  });
  const override = property && definitionIn(sources, property);
  return override ? [...pins, override] : pins;
}

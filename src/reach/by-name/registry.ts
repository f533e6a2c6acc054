import { slashed } from '../../formats/java-names.js';
import { callersIn } from '../callers.js';
import type { Link, Node } from '../graph.js';
import { MAYBE } from '../path-flags.js';
import type { Program, Starter } from '../program.js';

/** Files that list classes under the name of a type, which are started once running code names that type. */
export function registry(
  program: Program,
  file: (type: string) => string,
  listed: Map<string, string[]>,
  startListed: (type: string, name: string, link: Link) => void,
): Starter & { nodes: Map<string, Node> } {
  const nodes = new Map<string, Node>();
  const bySymbol = new Map<number, Node>();
  for (const [type, names] of listed) {
    const symbol = program.classes.scope.symbols.of(slashed(type));
    const start = (link: Link): void => {
      for (const name of names) startListed(type, name, link);
    };
    const node = program.graph.addFile(file(type), start, (sources) => {
      callersIn(program).holdingLiteral(symbol, sources);
      for (const text of [type, file(type)]) callersIn(program).holdingText(text, sources);
    });
    nodes.set(type, node).set(file(type), node);
    bySymbol.set(symbol, node);
  }
  return {
    nodes,
    onText(text, _, link) {
      const node = nodes.get(text);
      if (node) link(node, MAYBE);
    },
    onLiteral(symbol, _, link) {
      const node = bySymbol.get(symbol);
      if (node) link(node, MAYBE);
    },
  };
}

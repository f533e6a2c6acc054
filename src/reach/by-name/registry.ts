import { slashed } from '../../formats/java-names.js';
import { MAYBE } from '../exposure.js';
import type { Node } from '../graph.js';
import type { Program, Starter } from '../program.js';
import { startByName } from './constants.js';

/** Files that list classes under the name of a type, which are started once running code names that type. */
export function registry(
  program: Program,
  file: (type: string) => string,
  listed: Map<string, string[]>,
): Starter & { nodes: Map<string, Node> } {
  const nodes = new Map<string, Node>();
  const bySymbol = new Map<number, Node>();
  for (const [type, names] of listed) {
    const node = program.graph.named(file(type), (link) => {
      for (const name of names) startByName(program, name, link);
    });
    nodes.set(type, node).set(file(type), node);
    bySymbol.set(program.classes.scope.symbols.of(slashed(type)), node);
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

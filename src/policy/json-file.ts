import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import * as z from 'zod/mini';
import { JarclashError } from '../support/errors.js';
import { type Fault, firstFault } from './schema-parts.js';

const SYNTAX_HINTS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'unexpected text; keys and strings need double quotes',
  InvalidEscapeCharacter: 'unknown escape; write a path with / or \\\\',
};

function syntaxText({ error, offset }: ParseError, text: string): string {
  if (text.startsWith('<<<<<<<', offset)) return 'a merge conflict is left in it';
  const code = printParseErrorCode(error);
  return SYNTAX_HINTS[code] ?? code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
}

/** JSON.parse would keep the last without a word. */
function repeatedKey(node: Node): Node | undefined {
  const keys = new Set<string>();
  for (const child of node.children ?? []) {
    const key = node.type === 'object' ? child.children?.[0] : undefined;
    const repeated = key && keys.has(key.value) ? key : repeatedKey(child);
    if (repeated) return repeated;
    if (key) keys.add(key.value);
  }
  return undefined;
}

/** A key that is missing is blamed on the object that lacks it. */
function nodeOf(root: Node, { path, isKey }: Fault): Node {
  const node = findNodeAtLocation(root, path) ?? findNodeAtLocation(root, path.slice(0, -1)) ?? root;
  return (isKey && node.parent) || node;
}

/** Reads JSON that may have comments and trailing commas. An error starts with `file:line:column`. */
export function parseJsonFile<T>(text: string, file: string, schema: z.ZodMiniType<T>): T {
  const errorAt = (offset: number, message: string): JarclashError => {
    const lines = text.slice(0, offset).split('\n');
    return new JarclashError(`${file}:${lines.length}:${lines[lines.length - 1].length + 1}: ${message}`);
  };
  try {
    const errors: ParseError[] = [];
    const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors.length > 0) throw errorAt(errors[0].offset, `This is not JSON: ${syntaxText(errors[0], text)}.`);
    const repeated = root && repeatedKey(root);
    if (repeated) throw errorAt(repeated.offset, `The key "${repeated.value}" is there twice.`);
    const parsed = z.safeParse(schema, root ? getNodeValue(root) : {});
    if (parsed.success) return parsed.data;
    const fault = firstFault(parsed.error);
    throw root ? errorAt(nodeOf(root, fault).offset, fault.message) : errorAt(0, 'The file is empty.');
  } catch (error) {
    throw error instanceof RangeError ? errorAt(0, 'The file is nested too deeply.') : error;
  }
}

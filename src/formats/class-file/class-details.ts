import { Tag } from '../../kernel/class-format.js';
import { ClassFormatError } from '../../kernel/rejections.js';
import { ConstantPool } from './constant-pool.js';
import { type StaticCall, staticCallsIn } from './static-calls.js';

/** What the scan does not keep of a class, since few classes are ever asked for it. */
export interface ClassDetails {
  /** The string literals, in the order of the constant pool. */
  strings: string[];
  /** The values of constant string fields, by the fields' names. */
  constants: Map<string, string>;
  /** The same for int fields. */
  integers: Map<string, number>;
  /** Those of the static initializer. */
  initializerCalls(): StaticCall[];
  /** Every class constant, which takes in the types that it catches. */
  classes: string[];
  nestMembers: string[];
}

/** Visits where each attribute's contents start, and returns where the table ends. */
function visitAttributes(pool: ConstantPool, start: number, name: string, visit: (at: number) => void): number {
  let at = start + 2;
  for (let left = pool.u16(start); left > 0; left--, at = pool.attributeEnd(at)) {
    if (pool.textIs(pool.u16(at), name)) visit(at + 6);
  }
  return at;
}

function read(pool: ConstantPool): ClassDetails {
  const initializers: number[] = [];
  const details: ClassDetails = {
    strings: [],
    constants: new Map(),
    integers: new Map(),
    initializerCalls: () => initializers.flatMap((code) => unlessDamaged(() => staticCallsIn(pool, code)) ?? []),
    classes: [],
    nestMembers: [],
  };
  const textOf = (index: number, tag: number): string => pool.text(pool.link(index, tag, 0));
  let at = pool.end;
  for (let index = 1; index < pool.count; index++) {
    if (pool.tag(index) === Tag.String) details.strings.push(textOf(index, Tag.String));
    else if (pool.tag(index) === Tag.Class) details.classes.push(textOf(index, Tag.Class));
  }
  at += 8 + 2 * pool.u16(at + 6);
  // Fields, and then methods.
  for (let tables = 2; tables > 0; tables--) {
    let left = pool.u16(at);
    for (at += 2; left > 0; left--) {
      const name = pool.u16(at + 2);
      if (pool.textIs(name, '<clinit>')) visitAttributes(pool, at + 6, 'Code', (code) => initializers.push(code));
      at = visitAttributes(pool, at + 6, 'ConstantValue', (value) => {
        const index = pool.u16(value);
        if (pool.tag(index) === Tag.String) details.constants.set(pool.text(name), textOf(index, Tag.String));
        else if (pool.tag(index) === Tag.Integer) details.integers.set(pool.text(name), pool.integer(index));
      });
    }
  }
  visitAttributes(pool, at, 'NestMembers', (list) => {
    for (let each = 1; each <= pool.u16(list); each++)
      details.nestMembers.push(textOf(pool.u16(list + 2 * each), Tag.Class));
  });
  return details;
}

function unlessDamaged<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof ClassFormatError) return undefined;
    throw error;
  }
}

/** Undefined for a damaged class. */
export function parseClassDetails(bytes: Buffer): ClassDetails | undefined {
  return unlessDamaged(() => read(new ConstantPool(bytes)));
}

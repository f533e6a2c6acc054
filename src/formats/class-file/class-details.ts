import { Tag } from '../../kernel/class-format.js';
import { unlessMalformed } from '../../kernel/rejections.js';
import { lazy, memoizedByValue } from '../../support/collections.js';
import { ConstantPool } from './constant-pool.js';
import { type Literal, type StaticCall, staticCallsIn } from './static-calls.js';

/** What the scan does not keep of a class, since few classes are ever asked for it. A damaged part is empty. */
export interface ClassDetails {
  /** The string literals, in the order of the constant pool. */
  strings(): string[];
  /** The value of a constant string or int field. */
  constant(field: string): Literal | undefined;
  /** Those of the static initializer. */
  initializerCalls(): StaticCall[];
  /** Every class constant, which takes in the types that it catches. */
  classes(): string[];
  nestMembers(): string[];
}

/** Takes where an attribute's contents start. */
type Visit = (contents: number) => void;

/** Visits the attributes of that name, and returns where the table ends. */
function visitAttributes(pool: ConstantPool, table: number, name?: string, visit?: Visit): number {
  let at = table + 2;
  for (let left = pool.u16(table); left > 0; left--, at = pool.attributeEnd(at))
    if (name && pool.textIs(pool.u16(at), name)) visit?.(at + 6);
  return at;
}

/** The same for an attribute of the fields or methods of that name. */
function visitMembers(pool: ConstantPool, table: number, member?: string, attribute?: string, visit?: Visit): number {
  let at = table + 2;
  for (let left = pool.u16(table); left > 0; left--)
    at = visitAttributes(pool, at + 6, member && pool.textIs(pool.u16(at + 2), member) ? attribute : undefined, visit);
  return at;
}

function collected<T>(read: (items: T[]) => unknown): T[] {
  const items: T[] = [];
  return unlessMalformed(() => read(items)) === undefined ? [] : items;
}

function detailsIn(pool: ConstantPool): ClassDetails {
  const fields = pool.end + 8 + 2 * pool.u16(pool.end + 6);
  const methods = (): number => visitMembers(pool, fields);
  const textOf = (index: number, tag: number): string => pool.text(pool.link(index, tag, 0));
  const textsOf = (tag: number): string[] =>
    unlessMalformed(() =>
      Array.from({ length: pool.count }, (_, index) => index)
        .filter((index) => pool.tag(index) === tag)
        .map((index) => textOf(index, tag)),
    ) ?? [];
  return {
    strings: lazy(() => textsOf(Tag.String)),
    classes: lazy(() => textsOf(Tag.Class)),
    constant: memoizedByValue((field: string) =>
      collected<Literal>((values) =>
        visitMembers(pool, fields, field, 'ConstantValue', (at) => {
          const index = pool.u16(at);
          if (pool.tag(index) === Tag.String) values.push(textOf(index, Tag.String));
          else if (pool.tag(index) === Tag.Integer) values.push(pool.integer(index));
        }),
      ).at(-1),
    ),
    initializerCalls: () =>
      collected<StaticCall[]>((calls) =>
        visitMembers(pool, methods(), '<clinit>', 'Code', (code) => calls.push(staticCallsIn(pool, code))),
      ).flat(),
    nestMembers: lazy(() =>
      collected<string>((names) =>
        visitAttributes(pool, visitMembers(pool, methods()), 'NestMembers', (list) => {
          for (let each = 1; each <= pool.u16(list); each++) names.push(textOf(pool.u16(list + 2 * each), Tag.Class));
        }),
      ),
    ),
  };
}

/** Undefined for a class whose constant pool is damaged. */
export function parseClassDetails(bytes: Buffer): ClassDetails | undefined {
  return unlessMalformed(() => detailsIn(new ConstantPool(bytes)));
}

import { Access } from '../../kernel/layout.js';
import type { ClassBody, Code, Member } from './class-body.js';
import { Frame } from './frame.js';

/** One entry of a frame, in words: a reference type by its name, and undefined for anything else. */
type Entry = (string | undefined)[];

const [DOUBLE, LONG, UNINITIALIZED_THIS, OBJECT, UNINITIALIZED] = [3, 4, 6, 7, 8];
const [ONE_ON_STACK, RESERVED, ONE_ON_STACK_EXTENDED, SAME_EXTENDED, FULL] = [64, 128, 247, 251, 255];

function parametersOf(descriptor: string): Entry[] {
  return (descriptor.slice(0, descriptor.indexOf(')')).match(/\[*(?:L[^;]*;|[A-Z])/g) ?? []).map((type) => {
    if (type.length > 1) return [type[0] === 'L' ? type.slice(1, -1) : type];
    return 'JD'.includes(type) ? [undefined, undefined] : [undefined];
  });
}

/** Many times as fast as `flat`. */
function wordsOf(entries: readonly Entry[]): Entry {
  const words: Entry = [];
  for (const entry of entries) for (const word of entry) words.push(word);
  return words;
}

/** The types that a method's StackMapTable (JVMS 4.7.4) declares, by position. */
export function readStackMap(
  body: ClassBody,
  code: Code,
  className: string,
  method: Member,
  nameOf: (classConstant: number) => string,
): Map<number, Frame<string>> {
  const { pool } = body;
  const frames = new Map<number, Frame<string>>();
  if (code.stackMap === 0) return frames;
  let at = code.stackMap;
  const u8 = (): number => pool.view.getUint8(pool.need(++at) - 1);
  const u16 = (): number => (u8() << 8) | u8();
  const entry = (): Entry => {
    const tag = u8();
    if (tag === OBJECT) return [nameOf(u16())];
    // The operand is where the object is created.
    if (tag === UNINITIALIZED) return [nameOf(pool.u16(code.start + u16() + 1))];
    if (tag === UNINITIALIZED_THIS) return [className];
    return tag === DOUBLE || tag === LONG ? [undefined, undefined] : [undefined];
  };
  const entries = (length: number): Entry[] => Array.from({ length }, entry);

  let locals = [...(method.access & Access.Static ? [] : [[className]]), ...parametersOf(pool.text(method.descriptor))];
  for (let left = u16(), position = code.start - 1; left > 0; left--) {
    const kind = u8();
    position += 1 + (kind < RESERVED ? kind % ONE_ON_STACK : u16());
    let stack: Entry[] = [];
    if (kind === FULL) {
      locals = entries(u16());
      stack = entries(u16());
    } else if (kind > SAME_EXTENDED) locals = [...locals, ...entries(kind - SAME_EXTENDED)];
    else if (kind > ONE_ON_STACK_EXTENDED) locals = locals.slice(0, locals.length - (SAME_EXTENDED - kind));
    else if (kind >= ONE_ON_STACK) stack = entries(1);
    frames.set(position, new Frame(wordsOf(locals), wordsOf(stack)));
  }
  return frames;
}

export const u16 = (value: number): number[] => [(value >> 8) & 0xff, value & 0xff];
export const u32 = (value: number): number[] => [...u16(value >>> 16), ...u16(value)];
/** A count, then the items: the shape of every table in a class file. */
export const table = (items: number[][]): number[] => [...u16(items.length), ...items.flat()];

function modifiedUtf8(text: string): number[] {
  return text.split('').flatMap((unit) => {
    const code = unit.charCodeAt(0);
    if (code > 0 && code < 0x80) return [code];
    if (code < 0x800) return [0xc0 | (code >> 6), 0x80 | (code & 0x3f)];
    return [0xe0 | (code >> 12), 0x80 | ((code >> 6) & 0x3f), 0x80 | (code & 0x3f)];
  });
}

const MEMBER_TAGS = { field: 9, method: 10, interfaceMethod: 11 };

/** Collects the constants of one class. Each method returns the two bytes of an index. */
export class PoolBuilder {
  private readonly indexes = new Map<string, number>();
  private readonly constants: number[] = [];

  text(text: string): number[] {
    const bytes = modifiedUtf8(text);
    return this.add([1, ...u16(bytes.length), ...bytes]);
  }

  class(name: string): number[] {
    return this.add([7, ...this.text(name.replaceAll('.', '/'))]);
  }

  member(kind: keyof typeof MEMBER_TAGS, owner: string, name: string, descriptor: string): number[] {
    const nameAndType = this.add([12, ...this.text(name), ...this.text(descriptor)]);
    return this.add([MEMBER_TAGS[kind], ...this.class(owner), ...nameAndType]);
  }

  attribute(name: string, contents: number[]): number[] {
    return [...this.text(name), ...u32(contents.length), ...contents];
  }

  bytes(): number[] {
    return [...u16(this.indexes.size + 1), ...this.constants];
  }

  private add(constant: number[]): number[] {
    const key = constant.join();
    if (!this.indexes.has(key)) {
      this.indexes.set(key, this.indexes.size + 1);
      for (const byte of constant) this.constants.push(byte);
    }
    return u16(this.indexes.get(key) as number);
  }
}

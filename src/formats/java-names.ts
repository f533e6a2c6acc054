const PRIMITIVES: Readonly<Record<string, string>> = {
  B: 'byte',
  C: 'char',
  D: 'double',
  F: 'float',
  I: 'int',
  J: 'long',
  S: 'short',
  V: 'void',
  Z: 'boolean',
};

/** With a string to look for, V8 would return a chain of pieces, several times as large. */
export function dotted(internalName: string): string {
  return internalName.replace(/\//g, '.');
}

export function slashed(binaryName: string): string {
  return binaryName.replace(/\./g, '/');
}

/** The package of a class name with slashes; empty for the unnamed package. */
export function packageOf(internalName: string): string {
  return internalName.slice(0, Math.max(0, internalName.lastIndexOf('/')));
}

/** Whether text reads as the name of a class in a package, with dots, as Java's conventions spell one. */
export function isClassName(text: string): boolean {
  return text.length < 256 && /^[a-z]\w*(\.[a-z_]\w*)*\.[A-Z][\w$]*$/.test(text) && /[a-z][^.]*$/.test(text);
}

/** A javax class's name under jakarta, or the reverse. */
export function twinOf(name: string): string | undefined {
  if (name.startsWith('javax/')) return name.replace('javax', 'jakarta');
  return name.startsWith('jakarta/') ? name.replace('jakarta', 'javax') : undefined;
}

/** The first three segments of a package name with slashes, which is about one library's worth. */
export function packageRoot(packageName: string): string {
  const second = packageName.indexOf('/', packageName.indexOf('/') + 1);
  const third = second < 0 ? -1 : packageName.indexOf('/', second + 1);
  return third < 0 ? packageName : packageName.slice(0, third);
}

const TYPE = /(\[*)(?:L([^;]*);|([A-Z]))/g;

/** The types in a descriptor as Java source writes them. The last is the field's or the returned type. */
export function typesOf(descriptor: string): string[] {
  const types: string[] = [];
  TYPE.lastIndex = 0;
  for (let match = TYPE.exec(descriptor); match; match = TYPE.exec(descriptor))
    types.push((match[3] ? (PRIMITIVES[match[3]] ?? match[3]) : dotted(match[2])) + '[]'.repeat(match[1].length));
  return types;
}

/** A member as HotSpot writes it in an error: `void a.B.run(int, java.lang.String)`. */
export function memberText(name: string, descriptor: string): string {
  const types = typesOf(descriptor);
  const result = types.pop();
  return descriptor[0] === '(' ? `${result} ${name}(${types.join(', ')})` : `${result} ${name}`;
}

const CLASS_VERSION_OFFSET = 44;

export function releaseOfClassVersion(major: number): number {
  return major - CLASS_VERSION_OFFSET;
}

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

export function dotted(internalName: string): string {
  return internalName.replaceAll('/', '.');
}

export function slashed(binaryName: string): string {
  return binaryName.replaceAll('.', '/');
}

/** The package of a class name with slashes; empty for the unnamed package. */
export function packageOf(internalName: string): string {
  return internalName.slice(0, Math.max(0, internalName.lastIndexOf('/')));
}

/** The first three segments of a package name with slashes, which is about one library's worth. */
export function packageRoot(packageName: string): string {
  return packageName.split('/', 3).join('/');
}

/** The types in a descriptor as Java source writes them. The last is the field's or the returned type. */
export function typesOf(descriptor: string): string[] {
  return Array.from(descriptor.matchAll(/(\[*)(?:L([^;]*);|([A-Z]))/g), ([, dimensions, name, primitive]) => {
    return (primitive ? (PRIMITIVES[primitive] ?? primitive) : dotted(name)) + '[]'.repeat(dimensions.length);
  });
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

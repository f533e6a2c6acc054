/** One package of an Import-Package or Export-Package header (OSGi Core 8, 3.6.4 and 3.6.5). */
export interface BundlePackage {
  /** An export's version, or the lowest that an import accepts. */
  version?: string;
  /** The version at which an import's range ends, and whether that one is still accepted. */
  limit?: { version: string; isIncluded: boolean };
  isOptional: boolean;
}

const RANGE = /^[[(]\s*([^,\s]+)\s*,\s*([^\])\s]+)\s*([\])])$/;

function split(text: string, separator: string): string[] {
  return text.match(new RegExp(`(?:"[^"]*"?|[^"${separator}])+`, 'g'))?.map((part) => part.trim()) ?? [];
}

/** By package name, with dots. */
export function parseBundlePackages(header: string): Map<string, BundlePackage> {
  const packages = new Map<string, BundlePackage>();
  for (const parts of split(header, ',').map((clause) => split(clause, ';'))) {
    const parameter = (name: RegExp): string | undefined =>
      parts.find((part) => name.test(part))?.replace(/^[^=]*=\s*"?|"$/g, '');
    const version = parameter(/^(specification-)?version\s*=/);
    const [, lowest = version, highest, bracket] = RANGE.exec(version ?? '') ?? [];
    const stated = {
      version: lowest,
      limit: highest === undefined ? undefined : { version: highest, isIncluded: bracket === ']' },
      isOptional: parameter(/^resolution\s*:=/) === 'optional',
    };
    for (const name of parts) if (!name.includes('=')) packages.set(name, stated);
  }
  return packages;
}

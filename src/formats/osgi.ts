/** One package of an Import-Package or Export-Package header (OSGi Core 8, 3.6.4 and 3.6.5). */
export interface BundlePackage {
  /** An export's version, or the lowest that an import accepts. */
  version?: string;
  /** The version at which an import's range ends, and whether that one is still accepted. */
  limit?: { version: string; isIncluded: boolean };
  isOptional: boolean;
}

const RANGE = /^[[(]\s*([^,\s]+)\s*,\s*([^\])\s]+)\s*([\])])$/;

const [CLAUSE, PART] = [',', ';'].map((separator) => new RegExp(`(?:"[^"]*"?|[^"${separator}])+`, 'g'));

function split(text: string, piece: RegExp): string[] {
  return text.match(piece)?.map((part) => part.trim()) ?? [];
}

/** By package name, with dots. */
export function parseBundlePackages(header: string): Map<string, BundlePackage> {
  const packages = new Map<string, BundlePackage>();
  for (const parts of split(header, CLAUSE).map((clause) => split(clause, PART))) {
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

import { dotted } from '../formats/java-names.js';
import { mainAttribute } from '../formats/manifest.js';
import { someClassBytes } from './class-bytes.js';
import type { Jar } from './jar.js';

function productOf({ manifest }: Jar): string | undefined {
  const [title, version] = ['Title', 'Version'].map((key) => mainAttribute(manifest, `Implementation-${key}`));
  return title && version && `${title} ${version}`;
}

/** Bytecode links to a class by its name with slashes, and reflection asks for it with dots. */
function mentions(user: Jar, jar: Jar, spell: (name: string) => string): boolean {
  const packages = [...jar.packages].map(([name, files]) => ({
    prefix: spell(name),
    names: files.map((file) => spell(file.name)),
  }));
  return someClassBytes(user, (bytes) =>
    packages.some(({ prefix, names }) => bytes.includes(prefix) && names.some((name) => bytes.includes(name))),
  );
}

/**
 * Whether a jar is an optional part of a product whose other jars are `older`: it builds on one of them, which loads it
 * by reflection, and none of them links to it. That is how a product uses a newer Java where there is one.
 */
export function isAddOn(jar: Jar, older: readonly Jar[]): boolean {
  const product = productOf(jar);
  const siblings = product ? older.filter((other) => other !== jar && productOf(other) === product) : [];
  const linksTo = (user: Jar, used: Jar): boolean => mentions(user, used, (name) => name);
  return (
    siblings.some((sibling) => linksTo(jar, sibling) && mentions(sibling, jar, dotted)) &&
    !siblings.some((sibling) => linksTo(sibling, jar))
  );
}

import packageJson from '../../package.json?raw';
import type { JarBill, JarsResult } from '../contract/answers.js';
import type { BundledLibrary, ClasspathEntry, JarName } from '../contract/jars.js';
import { JarclashError } from '../support/errors.js';
import { renderJson } from './json.js';

type Entry = JarsResult['classpath'][number];

const APPLICATION = 'application';
/** What proves coordinates. A file name does not. */
const PROOFS: readonly (JarName['source'] | BundledLibrary['source'])[] = ['pom', 'checksum', 'class-content'];
/** What the schema takes for an address, with room to spare. */
const ADDRESS = /^https?:\/\/[\w.~:/?#@!$&'()*+,;=-]+$/;

function purlOf(
  { group, artifact, version }: Pick<ClasspathEntry, 'group' | 'artifact' | 'version'>,
  isProven: boolean,
): string | undefined {
  const [namespace, name, release] = [group, artifact, version].map(
    (part) => part && encodeURIComponent(Buffer.from(part).toString()),
  );
  return isProven && namespace && release ? `pkg:maven/${namespace}/${name}@${release}` : undefined;
}

function guessed(isGuess: boolean | undefined): object {
  return isGuess ? { properties: [{ name: 'jarclash:guess', value: 'true' }] } : {};
}

function nested(host: string, library: BundledLibrary, index: number): object {
  const { group, artifact, version, source } = library;
  return {
    type: 'library',
    'bom-ref': `${host}#${index + 1}`,
    group: group ?? undefined,
    name: artifact,
    version: version ?? undefined,
    purl: purlOf(library, PROOFS.includes(source)),
    ...guessed(source !== 'pom'),
  };
}

function licenseOf({ name, url }: JarBill['licenses'][number]): object {
  return { license: { name: name ?? url, url: ADDRESS.test(url ?? '') ? url : undefined } };
}

function componentOf(entry: Entry): object {
  const { path, group, artifact, version, identity, bill, embedded } = entry;
  return {
    type: 'library',
    'bom-ref': path,
    group: group ?? undefined,
    name: identity?.name ?? artifact,
    version: version ?? undefined,
    hashes: bill?.sha256 ? [{ alg: 'SHA-256', content: bill.sha256 }] : undefined,
    licenses: bill?.licenses.length ? bill.licenses.map(licenseOf) : undefined,
    purl: purlOf(entry, PROOFS.includes(identity?.source)),
    ...guessed(identity?.isGuess),
    components: embedded.length > 0 ? embedded.map((library, index) => nested(path, library, index)) : undefined,
    evidence: { occurrences: [{ location: path }] },
  };
}

/** What own code uses, then the jars that no other does, and one of each circle that is still left. */
function directIn(own: readonly Entry[], needs: ReadonlyMap<string, string[]>): string[] {
  const needed = new Set([...needs.values()].flat());
  const direct = new Set([
    ...own.flatMap(({ bill }) => bill?.dependsOn ?? []),
    ...[...needs.keys()].filter((path) => !needed.has(path)),
  ]);
  const reached = new Set<string>();
  for (const path of [...direct, ...needs.keys()]) {
    if (!needs.has(path)) direct.delete(path);
    else if (!reached.has(path)) {
      direct.add(path);
      const fresh = new Set([path]);
      for (const each of fresh) for (const next of reached.has(each) ? [] : (needs.get(each) ?? [])) fresh.add(next);
      for (const each of fresh) reached.add(each);
    }
  }
  return [...direct].sort();
}

/** CycloneDX 1.6. It has no serial number and no time, so that the same jars give the same bytes. */
export function renderCycloneDx({ classpath, loaders, inputs = [] }: JarsResult): string {
  if (classpath.some(({ bill }) => !bill))
    throw new JarclashError('The format cyclonedx needs the result of jars() with bill: true.');
  const parents = loaders.filter(({ kind }) => kind === 'provided' || kind === 'endorsed').map(({ name }) => name);
  const shipped = [
    ...new Map(
      classpath.filter(({ loader }) => !parents.includes(loader)).map((entry) => [entry.path, entry]),
    ).values(),
  ];
  const jars = shipped.filter(({ kind }) => kind === 'jar');
  const paths = new Set(jars.map(({ path }) => path));
  const needs = new Map(
    jars.map(({ path, bill }) => [path, bill?.dependsOn.filter((other) => paths.has(other)) ?? []]),
  );
  const direct = directIn(
    shipped.filter(({ kind }) => kind === 'classes'),
    needs,
  );
  return renderJson({
    bomFormat: 'CycloneDX',
    specVersion: '1.6',
    version: 1,
    metadata: {
      tools: { components: [{ type: 'application', name: 'jarclash', version: JSON.parse(packageJson).version }] },
      component: {
        type: 'application',
        'bom-ref': APPLICATION,
        name: inputs.join(' ').replaceAll('\\', '/') || APPLICATION,
      },
    },
    components: jars.map(componentOf),
    dependencies: [[APPLICATION, direct] as const, ...needs].map(([ref, dependsOn]) => ({ ref, dependsOn })),
  });
}

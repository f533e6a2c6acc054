import { type Fields, isObject } from '../json.js';
import { type Artifact, DependencyGraph } from './graph.js';

function objectsIn(value: unknown): Fields[] {
  return [value].flat().filter(isObject);
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

function artifactOf({ group, name, version, purl }: Fields): Artifact {
  const classifier = /[?&]classifier=([^&#]+)/.exec(textOf(purl))?.[1];
  return { group: textOf(group), artifact: textOf(name), version: textOf(version), classifier };
}

/** Undefined for other JSON, and for a bill that does not say what depends on what. */
export function graphOfBom(json: unknown): DependencyGraph | undefined {
  const [bom] = objectsIn(json);
  const [subject] = objectsIn(objectsIn(bom?.metadata)[0]?.component);
  if (bom?.bomFormat !== 'CycloneDX' || !subject) return undefined;
  const components = [subject, ...objectsIn(bom.components)];
  for (const component of components) for (const inner of objectsIn(component.components)) components.push(inner);
  const byReference = new Map(components.map((component) => [textOf(component['bom-ref']), artifactOf(component)]));
  const graph = new DependencyGraph(artifactOf(subject));
  for (const { ref, dependsOn } of objectsIn(bom.dependencies)) {
    const from = byReference.get(textOf(ref));
    for (const to of [dependsOn].flat().flatMap((each) => byReference.get(textOf(each)) ?? []))
      if (from) graph.link(graph.node(from), to);
  }
  return graph.root.dependencies.length > 0 ? graph : undefined;
}

import { dotted, slashed } from '../../formats/java-names.js';
import { parseProperties } from '../../formats/properties.js';
import { decodeText } from '../../formats/text.js';
import { Mention } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { getOrCreate, lazy, memoized } from '../../support/collections.js';
import type { Classes } from '../classes.js';
import type { Link } from '../graph.js';
import { MAYBE } from '../path-flags.js';
import { type Program, Stage, type Starter } from '../program.js';
import { registry } from './registry.js';

const FACTORIES = 'META-INF/spring.factories';
const IMPORTS = /^META-INF\/spring\/([^/]+)\.imports$/;
const COMPONENT = 'org/springframework/stereotype/Component';
const SCANS = [
  'org/springframework/context/annotation/ComponentScan',
  'org/springframework/context/annotation/ComponentScans',
  'org/springframework/boot/autoconfigure/SpringBootApplication',
];
const SCANNED = /^(value|(scanB|b)asePackage(s|Classes))$/;

/** `spring.factories` and `AutoConfiguration.imports` with their kin, each read for the type that it is named after. */
export function springFactories(program: Program): Starter {
  const { scope, reader } = program.classes;
  const listed = new Map<string, string[]>();
  const files = new Map<string, string>();
  const add = (file: string, type: string, names: string[]): void => {
    files.set(type, file === FACTORIES ? `${file} (${type.replace(/^.*\./, '')})` : file);
    getOrCreate(listed, type, () => []).push(...names.map((name) => name.replace(/#.*|^optional:/, '').trim()));
  };
  for (const jar of scope.jars) {
    for (const [name, entry] of jar.resources) {
      const type = IMPORTS.exec(name)?.[1];
      const bytes = name === FACTORIES || type ? reader.read(jar, entry) : undefined;
      if (bytes && type) add(name, type, decodeText(bytes).split('\n'));
      else if (bytes) for (const [key, value] of parseProperties(decodeText(bytes))) add(name, key, value.split(','));
    }
  }
  return registry(program, (type) => files.get(type) ?? type, listed);
}

const componentTest = memoized((classes: Classes) => classes.annotationTest((name) => name === COMPONENT));

function isComponent({ classes }: Program, { info }: LoadedFile): boolean {
  return info.mentions(Mention.ClassAnnotation, componentTest(classes));
}

/** Starts the components in a package, with slashes, and below it. */
export function scanComponents(program: Program, root: string, link: Link): void {
  const { classes } = program;
  for (const name of classes.scope.packages.keys()) {
    if (root === '' || !`${name}/`.startsWith(`${root}/`)) continue;
    for (const file of [...classes.scope.copiesIn(name).keys()].flatMap((each) => classes.named(each)))
      if (isComponent(program, file)) link(program.stage(file, Stage.Started), MAYBE);
  }
}

/** A configuration brings in its nested configurations and the packages that it scans. */
export function springConfigurations(program: Program): Starter {
  const { classes } = program;
  const isSprings = classes.annotationTest((name) => name.startsWith('org/springframework/'));
  const scanners = lazy(() => classes.annotatedWith(SCANS.map((name) => classes.scope.symbols.of(name))));
  return {
    sourcesOfStage(file, stage, { add }) {
      if (stage !== Stage.Started || !file.info.mentions(Mention.ClassAnnotation, () => true)) return;
      const outer = classes.named(file.name.slice(0, Math.max(0, file.name.lastIndexOf('$'))));
      for (const each of [...outer, ...(scanners().length > 0 && isComponent(program, file) ? scanners() : [])])
        add(program.stage(each, stage), MAYBE);
    },
    onStage(file, stage, link) {
      if (stage !== Stage.Started || !file.info.mentions(Mention.ClassAnnotation, isSprings)) return;
      const annotations = classes.withMetaAnnotations(classes.annotationsOf(file));
      for (const { name } of file.jar.packages.get(file.packageName) ?? []) {
        const isNested = name.startsWith(`${file.name}$`) && !name.includes('$', file.name.length + 1);
        for (const nested of isNested ? classes.named(name) : [])
          if (classes.annotationsOf(nested).length > 0) link(program.stage(nested, Stage.Started), MAYBE);
      }
      const scans = annotations.filter(({ type }) => SCANS.includes(type));
      const roots = scans
        .flatMap(({ values }) => values.filter(({ element }) => SCANNED.test(element)))
        .map(({ kind, value }) => (kind === 'class' ? dotted(value).replace(/\.?[^.]*$/, '') : value));
      for (const root of roots) scanComponents(program, slashed(root), link);
      if (scans.length > 0 && roots.length === 0) scanComponents(program, file.packageName, link);
    },
  };
}

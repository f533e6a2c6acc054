import { CONDITION } from '../../conventions/annotations.js';
import { COMPONENT, LOADS_ANNOTATION_VALUES, SCANNED, SCANS } from '../../conventions/spring.js';
import { dotted, slashed } from '../../formats/java-names.js';
import { Mention } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { lazy, memoized } from '../../support/collections.js';
import { loadUnasked } from '../class-edges.js';
import type { Classes } from '../classes.js';
import type { Link } from '../graph.js';
import { MAYBE } from '../path-flags.js';
import { type Program, Stage, type Starter } from '../program.js';

const componentTest = memoized((classes: Classes) => classes.annotationTest((name) => name === COMPONENT));

export function isComponent({ classes }: Program, { info }: LoadedFile): boolean {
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

function loadAnnotationValues(program: Program, file: LoadedFile, link: Link): void {
  const { classes } = program;
  if (!isComponent(program, file) || classes.named(LOADS_ANNOTATION_VALUES).length === 0) return;
  for (const { type, values } of classes.annotationsOf(file)) {
    if (CONDITION.test(type) || classes.named(type).length === 0) continue;
    for (const { kind, value } of values)
      if (kind === 'class') loadUnasked(program, file, classes.scope.symbols.of(value), link);
  }
}

/** A configuration brings in its nested configurations and the packages that it scans. */
export function springConfigurations(program: Program): Starter {
  const { classes } = program;
  const isSprings = classes.annotationTest((name) => name.startsWith('org/springframework/'));
  const scanners = lazy(() => classes.annotatedWith(SCANS.map((name) => classes.scope.symbols.of(name))));
  return {
    sourcesOfStage(file, stage, { add }) {
      for (const namer of stage === Stage.Loaded ? classes.mentioning(file.info.name, Mention.AnnotationValue) : [])
        add(program.stage(namer, Stage.Started));
      if (stage !== Stage.Started || !file.info.mentions(Mention.ClassAnnotation, () => true)) return;
      const outer = classes.named(file.name.slice(0, Math.max(0, file.name.lastIndexOf('$'))));
      for (const each of [...outer, ...(scanners().length > 0 && isComponent(program, file) ? scanners() : [])])
        add(program.stage(each, stage));
    },
    onStage(file, stage, link) {
      if (stage !== Stage.Started || !file.info.mentions(Mention.ClassAnnotation, isSprings)) return;
      loadAnnotationValues(program, file, link);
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

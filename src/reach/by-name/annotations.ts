import { COMPARES, DESCRIPTIVE } from '../../conventions/annotations.js';
import type { Annotation } from '../../formats/class-body/annotations.js';
import { classesIn, type Member } from '../../formats/class-body/class-body.js';
import { Access, Mention, Note } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { memoized, memoizedByValue } from '../../support/collections.js';
import { annotationOn, type Classes } from '../classes.js';
import type { Link, Sources } from '../graph.js';
import { ALWAYS, MAYBE } from '../path-flags.js';
import { type Program, Stage, type Starter } from '../program.js';
import { isSwitchedOff } from './conditions.js';
import { isComponent } from './spring.js';

const ANYWHERE = Mention.ClassAnnotation | Mention.MemberAnnotation;

/** The JVM drops an annotation whose class is absent. */
const directiveTest = memoized((classes: Classes) =>
  memoizedByValue((type: number) => !DESCRIPTIVE.test(classes.scope.symbols.text(type)) && !classes.isMissing(type)),
);

/** Those that a framework may act on. */
export function directives(classes: Classes, file: LoadedFile, member?: Member): Annotation[] {
  const isDirective = directiveTest(classes);
  if (!file.info.mentions(annotationOn(member), isDirective)) return [];
  return classes.annotationsOf(file, member).filter(({ type }) => isDirective(classes.scope.symbols.of(type)));
}

/**
 * A framework that is given an annotated class lists its members, calls the annotated ones, and starts the
 * classes that the annotations name: `@Import`, `@Bean`, `@PostConstruct`, `@Inject`, `@Path` and their like.
 */
export function annotations(program: Program): Starter {
  const { classes } = program;
  const isDirective = directiveTest(classes);
  const passesIn = (file: LoadedFile): number => (program.own.has(file) ? ALWAYS : MAYBE);
  const start = (name: string, link: Link): void => {
    for (const file of classes.named(name)) link(program.stage(file, Stage.Started), MAYBE);
  };
  const startNamedBy = (found: readonly Annotation[], link: Link): void => {
    for (const { type, values } of classes.withMetaAnnotations(found)) {
      for (const { kind, element, value } of COMPARES.test(type) ? [] : values)
        if (kind === 'class' && !element.startsWith('exclude')) start(value, link);
    }
  };
  /** Returns whether it has any annotated member. */
  const useMembers = (file: LoadedFile, isStatic: boolean, link: Link): boolean => {
    if (!file.info.mentions(Mention.MemberAnnotation, isDirective)) return false;
    const body = classes.body(file);
    let hasAny = false;
    for (const member of body?.members().filter((each) => each.annotations) ?? []) {
      const found = directives(classes, file, member);
      hasAny ||= found.length > 0;
      if (found.length === 0 || !(member.access & Access.Static) === isStatic) continue;
      if (!body || isSwitchedOff(program, file, member)) continue;
      startNamedBy(found, link);
      if (member.code) link(program.method(file, member.symbol), passesIn(file));
      const types = classesIn(body.pool.text(member.descriptor));
      if (found.some(({ type }) => type.endsWith('/Inject'))) for (const type of types) start(type, link);
      const made = found.some(({ type }) => type.endsWith('/Bean')) && body.shapeOf(member.descriptor).result === 'L';
      for (const bean of made ? classes.named(types[types.length - 1]) : [])
        link(program.stage(bean, Stage.Reflected), MAYBE);
    }
    return hasAny;
  };
  const addUsers = (declarers: Iterable<LoadedFile>, { add }: Sources): void => {
    for (const file of classes.withSubtypes(declarers))
      for (const stage of [Stage.Started, Stage.Created]) add(program.stage(file, stage));
  };
  const has = (suffix: string) => memoizedByValue((type: number) => classes.scope.symbols.text(type).endsWith(suffix));
  const [isInject, isBean] = [has('/Inject'), has('/Bean')];
  const withSignature = ({ info }: LoadedFile, isWanted: (type: number) => boolean): LoadedFile[] =>
    classes
      .mentioning(info.name, Mention.Signature)
      .filter((user) => user.info.mentions(Mention.MemberAnnotation, isWanted));
  return {
    onStage(file, stage, link) {
      if (stage === Stage.Created) for (const each of classes.ancestry(file).files) useMembers(each, false, link);
      if (stage !== Stage.Started) return;
      let isAnnotated = false;
      for (const each of classes.ancestry(file).files) {
        const found = directives(classes, each);
        startNamedBy(found, link);
        isAnnotated = useMembers(each, true, link) || found.length > 0 || isAnnotated;
      }
      if (isAnnotated) link(program.stage(file, Stage.Reflected), isComponent(program, file) ? ALWAYS : passesIn(file));
    },
    sourcesOfStage(file, stage, sources) {
      if (stage === Stage.Reflected) {
        const isAnnotated = classes.ancestry(file).files.some(({ info }) => info.mentions(ANYWHERE, isDirective));
        if (isAnnotated) sources.add(program.stage(file, Stage.Started));
        addUsers(withSignature(file, isBean), sources);
      } else if (stage === Stage.Started) {
        const namers = classes.mentioning(file.info.name, Mention.AnnotationValue);
        const annotated = classes.annotatedWith(
          namers.map(({ info }) => info.name),
          ANYWHERE,
        );
        addUsers([...namers, ...annotated, ...withSignature(file, isInject)], sources);
      }
    },
    sourcesOfMethod(file, position, sources) {
      if (file.info.noteOn(position) & Note.Annotated && file.info.mentions(Mention.MemberAnnotation, isDirective))
        addUsers([file], sources);
    },
  };
}

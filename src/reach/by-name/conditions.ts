import { CONDITION, NEEDS, ON_BEAN, ON_CLASS, WEB_STACKS } from '../../conventions/annotations.js';
import { BEAN } from '../../conventions/spring.js';
import type { Annotation } from '../../formats/class-body/annotations.js';
import { classesIn, type Member } from '../../formats/class-body/class-body.js';
import { isClassName, slashed } from '../../formats/java-names.js';
import { Mention } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { memoized } from '../../support/collections.js';
import { annotationOn, type Classes } from '../classes.js';
import type { Program } from '../program.js';
import { excludedAutoConfigurations } from './spring-exclusions.js';

/** A condition of a library's own making that names classes, and none that is there. */
function asksOnlyForAbsent(classes: Classes, condition: string): boolean {
  const [file] = classes.named(condition);
  const names = (file && classes.body(file))?.strings().filter(isClassName) ?? [];
  return names.length > 0 && names.every((name) => classes.failsToLoad(name));
}

function fails(classes: Classes, { type, values }: Annotation): boolean {
  const isAbsent = (name: string | undefined): boolean => name !== undefined && classes.failsToLoad(name);
  if (type.endsWith('/ConditionalOnMissingClass')) return values.some(({ value }) => !isAbsent(value));
  if (type.endsWith('/ConditionalOnWebApplication')) return values.some(({ value }) => isAbsent(WEB_STACKS[value]));
  if (type.endsWith('/Conditional')) return values.some(({ value }) => asksOnlyForAbsent(classes, value));
  const elements = NEEDS.find(([annotation]) => annotation.test(type))?.[1];
  return !!elements && values.some(({ element, value }) => elements.test(element) && isAbsent(value));
}

/** Whether an annotation of this type can be a condition, itself or through the annotations on it. */
const conditionTest = memoized((classes: Classes) => classes.annotationTest((name) => CONDITION.test(name)));

/** Whether a condition on the class, on a class around it or on its member fails on this class path, or it is excluded. */
export function isSwitchedOff(program: Program, file: LoadedFile, member?: Member): boolean {
  const { classes } = program;
  if (excludedAutoConfigurations(program).has(file.name)) return true;
  const mayFail = file.info.mentions(annotationOn(member), conditionTest(classes));
  const annotations = mayFail ? classes.withMetaAnnotations(classes.annotationsOf(file, member)) : [];
  if (annotations.some((annotation) => fails(classes, annotation))) return true;
  const outerEnd = member ? -1 : file.name.lastIndexOf('$');
  return outerEnd > 0 && classes.named(file.name.slice(0, outerEnd)).some((outer) => isSwitchedOff(program, outer));
}

/** The types that the application's own `@Bean` methods give, whatever the settings. */
const ownBeans = memoized(({ classes, own }: Program): ReadonlySet<string> => {
  const isCondition = conditionTest(classes);
  const declarers = classes
    .mentioning(classes.scope.symbols.of(BEAN), Mention.MemberAnnotation)
    .filter(
      (file) => own.has(file) && !file.info.mentions(Mention.ClassAnnotation | Mention.MemberAnnotation, isCondition),
    );
  return new Set(
    declarers.flatMap((file) => {
      const body = classes.body(file);
      const methods = body
        ?.members()
        .filter((each) => classes.annotationsOf(file, each).some(({ type }) => type === BEAN));
      return (
        methods?.flatMap(({ descriptor }) => classesIn(body?.pool.text(descriptor).replace(/^.*\)/, '') ?? '')) ?? []
      );
    }),
  );
});

/** Whether the class path and own code decide every condition on the class, so that no setting can change the outcome. */
export function areConditionsDecided(program: Program, file: LoadedFile): boolean {
  const { classes } = program;
  const isDecided = ({ type, values }: Annotation): boolean =>
    !conditionTest(classes)(classes.scope.symbols.of(type)) ||
    ON_CLASS.test(type) ||
    (ON_BEAN.test(type) && values.length > 0 && values.every(({ value }) => ownBeans(program).has(slashed(value))));
  return classes.annotationsOf(file).every(isDecided);
}

import type { Annotation } from '../../formats/class-body/annotations.js';
import type { Member } from '../../formats/class-body/class-body.js';
import { isClassName } from '../../formats/java-names.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { memoized } from '../../support/collections.js';
import { annotationOn, type Classes } from '../classes.js';

/** By annotation: the elements that name what must be there. From Spring Boot's and Micronaut's references. */
const NEEDS: readonly [annotation: RegExp, elements: RegExp][] = [
  [/\/ConditionalOnClass$/, /^(value|name)$/],
  [/\/ConditionalOn(Bean|SingleCandidate|AvailableEndpoint|EnabledEndpoint)$/, /^(value|type|endpoint)$/],
  [/^io\/micronaut\/context\/annotation\/Require(s|ments)$/, /^(classes|beans)$/],
];
/** Takes in all that `fails` knows. */
const CONDITION = /\/(Conditional|Require)\w*$/;
/** What Spring Boot's OnWebApplicationCondition looks for. */
const WEB_STACKS: Readonly<Record<string, string>> = {
  SERVLET: 'org.springframework.web.context.support.GenericWebApplicationContext',
  REACTIVE: 'org.springframework.web.reactive.HandlerResult',
};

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

/** Whether a condition on the class, on a class around it or on its member fails on this class path. */
export function isSwitchedOff(classes: Classes, file: LoadedFile, member?: Member): boolean {
  const mayFail = file.info.mentions(annotationOn(member), conditionTest(classes));
  const annotations = mayFail ? classes.withMetaAnnotations(classes.annotationsOf(file, member)) : [];
  if (annotations.some((annotation) => fails(classes, annotation))) return true;
  const outerEnd = member ? -1 : file.name.lastIndexOf('$');
  return outerEnd > 0 && classes.named(file.name.slice(0, outerEnd)).some((outer) => isSwitchedOff(classes, outer));
}

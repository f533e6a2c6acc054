// What frameworks do with annotations. Names have slashes.

/** By their Javadoc, these are for compilers, checkers and readers, and no framework acts on them. */
export const DESCRIPTIVE =
  /^(java\/lang|javax\/annotation\/processing|jdk|kotlin|scala|groovy|org\/(checkerframework|jspecify|apiguardian|jetbrains|apache\/(yetus|hadoop\/classification))|com\/google\/(errorprone|common\/annotations))\/|Null|Non?null|Beta$|Incubating$|Internal|Experimental|Unstable|ThreadSafe$|Immutable$|Contract$|Generated$|Suppress|VisibleFor|Sharable$|CheckRe/;

/** In Spring, Spring Boot and Micronaut, these name classes to compare with, and not to create. */
export const COMPARES = /Conditional(?!$)|AutoConfigur|ExceptionHandler$|Require/;

/** Spring Boot reference, "Condition Annotations"; Micronaut guide, "Conditional Beans". */
export const CONDITION = /\/(Conditional|Require)\w*$/;
export const ON_CLASS = /\/ConditionalOn(Missing)?Class$/;
export const ON_BEAN = /\/ConditionalOn(Bean|SingleCandidate)$/;

/** By condition, the elements that name what must be there. */
export const NEEDS: readonly [annotation: RegExp, elements: RegExp][] = [
  [/\/ConditionalOnClass$/, /^(value|name)$/],
  [/\/ConditionalOn(Bean|SingleCandidate|AvailableEndpoint|EnabledEndpoint)$/, /^(value|type|endpoint)$/],
  [/^io\/micronaut\/context\/annotation\/Require(s|ments)$/, /^(classes|beans)$/],
];

/** What Spring Boot's OnWebApplicationCondition looks for. */
export const WEB_STACKS: Readonly<Record<string, string>> = {
  SERVLET: 'org.springframework.web.context.support.GenericWebApplicationContext',
  REACTIVE: 'org.springframework.web.reactive.HandlerResult',
};

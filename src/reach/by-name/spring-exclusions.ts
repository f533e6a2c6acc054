import {
  APPLICATION_SETTINGS,
  ENABLE_AUTO_CONFIGURATION,
  EXCLUDING_ELEMENTS,
  EXCLUDING_PROPERTY,
} from '../../conventions/spring.js';
import { isClassName, slashed } from '../../formats/java-names.js';
import { decodeText, withoutComments } from '../../formats/text.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { memoized, unique } from '../../support/collections.js';
import type { Program } from '../program.js';

/** The own classes that ask Spring Boot for its auto-configurations. */
export const bootApplicationsIn = memoized(({ classes, own }: Program): LoadedFile[] =>
  own.size === 0
    ? []
    : classes.annotatedWith([classes.scope.symbols.of(ENABLE_AUTO_CONFIGURATION)]).filter((file) => own.has(file)),
);

/** In properties or in YAML. A later document of the file is for one profile only. */
function excludedIn(settings: string): string[] {
  const document = withoutComments(settings.replace(/^\s*---/, '').split(/^[#!]?---\s*$/m, 1)[0]);
  return document
    .split(EXCLUDING_PROPERTY)
    .slice(1)
    .flatMap((rest) => {
      const words = rest.split(/[\s,[\]"'\\>|-]+/).filter(Boolean);
      const end = words.findIndex((word) => !isClassName(word));
      return end < 0 ? words : words.slice(0, end);
    });
}

/** With slashes. Of several applications, each must exclude it. */
export const excludedAutoConfigurations = memoized((program: Program): ReadonlySet<string> => {
  const { classes, own } = program;
  const [first = [], ...others] = bootApplicationsIn(program).map((file) =>
    classes
      .withMetaAnnotations(classes.annotationsOf(file))
      .filter(({ type }) => type.startsWith('org/springframework/boot/'))
      .flatMap(({ values }) => values.filter(({ element }) => EXCLUDING_ELEMENTS.includes(element)))
      .map(({ value }) => slashed(value)),
  );
  const bySettings = unique([...own].map(({ jar }) => jar)).flatMap((jar) =>
    APPLICATION_SETTINGS.flatMap((name) => {
      const entry = jar.resources.get(name);
      const bytes = entry && classes.reader.read(jar, entry);
      return bytes ? excludedIn(decodeText(bytes)) : [];
    }),
  );
  return new Set([...first.filter((name) => others.every((each) => each.includes(name))), ...bySettings.map(slashed)]);
});

import {
  AUTO_CONFIGURATION_KEYS,
  BOOT_LAUNCHERS,
  CREATED_AT_START,
  FACTORIES,
  IMPORTS,
  READER_OF_FACTORIES,
} from '../../conventions/spring.js';
import { parseProperties } from '../../formats/properties.js';
import { decodeText } from '../../formats/text.js';
import { USED } from '../../linkage/mentions.js';
import { getOrCreate } from '../../support/collections.js';
import type { Classes } from '../classes.js';
import type { Link, Node } from '../graph.js';
import { ALWAYS, MAYBE } from '../path-flags.js';
import type { Program, Starter } from '../program.js';
import { areConditionsDecided } from './conditions.js';
import { startByName } from './constants.js';
import { handOut } from './public-api.js';
import { registry } from './registry.js';
import { bootApplicationsIn } from './spring-exclusions.js';

const AUTO_CONFIGURATIONS = Object.values(AUTO_CONFIGURATION_KEYS);

/** Spring's ClassUtils.forName also takes a nested class with a dot before its name. */
function binaryName(classes: Classes, name: string): string {
  return classes.named(name).length > 0 ? name : name.replace(/\.(?=[^.]*$)/, '$');
}

function ignoresAutoConfigurationsInFactories(classes: Classes): boolean {
  const isRead = (_owner: number, member: number): boolean =>
    classes.scope.symbols.member(member).name === READER_OF_FACTORIES.calls;
  const [reader] = classes.named(READER_OF_FACTORIES.type);
  return !!reader && ![...reader.info.members()].some((_, position) => reader.info.someReference(position, isRead));
}

/** `spring.factories` and `AutoConfiguration.imports` with their kin, each read for the type that it is named after. */
export function springFactories(program: Program): Starter {
  const { classes, own } = program;
  const { scope, reader } = classes;
  const listed = new Map<string, string[]>();
  const files = new Map<string, string>();
  const add = (file: string, type: string, names: string[]): void => {
    files.set(type, file === FACTORIES ? `${file} (${type.replace(/^.*\./, '')})` : file);
    getOrCreate(listed, type, () => []).push(
      ...names.map((name) => binaryName(classes, name.replace(/#.*|^optional:/, '').trim())),
    );
  };
  for (const jar of scope.jars) {
    for (const [name, entry] of jar.resources) {
      const type = IMPORTS.exec(name)?.[1];
      const bytes = name === FACTORIES || type ? reader.read(jar, entry) : undefined;
      if (bytes && type) add(name, type, decodeText(bytes).split('\n'));
      else if (bytes) for (const [key, value] of parseProperties(decodeText(bytes))) add(name, key, value.split(','));
    }
  }
  if (ignoresAutoConfigurationsInFactories(classes)) listed.delete(AUTO_CONFIGURATION_KEYS.inFactories);

  const start = (type: string, name: string, link: Link): void => {
    const isSure = (): boolean =>
      bootApplicationsIn(program).length > 0 &&
      classes.named(name).every((file) => areConditionsDecided(program, file));
    if (CREATED_AT_START.includes(type)) handOut(program, name, link, ALWAYS);
    else startByName(program, name, link, AUTO_CONFIGURATIONS.includes(type) && isSure() ? ALWAYS : MAYBE);
  };
  const factories = registry(program, (type) => files.get(type) ?? type, listed, start);
  const startsBoot = (): boolean =>
    own.size > 0 &&
    BOOT_LAUNCHERS.some((name) => classes.mentioning(scope.symbols.of(name), USED).some((file) => own.has(file)));
  return {
    ...factories,
    atLaunch(link) {
      // With jars alone, whatever a library has registered is taken to be asked for.
      for (const type of program.jarsAlone ? listed.keys() : []) link(factories.nodes.get(type) as Node, MAYBE);
      const read = [
        ...(listed.size > 0 && startsBoot() ? CREATED_AT_START : []),
        ...(bootApplicationsIn(program).length > 0 ? AUTO_CONFIGURATIONS : []),
      ];
      for (const node of read.flatMap((type) => factories.nodes.get(type) ?? [])) link(node, ALWAYS);
    },
  };
}

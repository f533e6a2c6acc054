import type { Difference } from '../contract/facts.js';
import type { ClassInfo } from '../formats/class-file/class-info.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { dotted, memberText } from '../formats/java-names.js';
import { Access } from '../kernel/layout.js';
import { areAllIdentical, type ClassFile, type Jar } from '../scan/jar.js';
import { append, areEqualLists, compareText, memoizedByValue } from '../support/collections.js';

export interface Comparison {
  difference: Difference;
  /** What only some copies declare, with the jars that do. */
  members: { member: string; jars: Jar[] }[];
}

const NO_MEMBERS: Comparison['members'] = [];
const MEMBER_SHAPE = Access.Public | Access.Protected | Access.Static | Access.Final | Access.Abstract;
const CLASS_SHAPE = Access.Public | Access.Final | Access.Abstract | Access.Interface;
const MODIFIERS = ['Public', 'Protected', 'Abstract', 'Static', 'Final'] as const;
/** Compilers number these as they go, so one name need not mean one class, and only their outer class uses them. */
const ANONYMOUS = /\$\d+(\$|$)|\$\$anon/;

/** A feature is a symbol and its flags, in one number. Flags that no member has mark the class's own features. */
const FLAG_RANGE = 0x10000;
const [KIND, SUPERTYPE] = [0x8000, 0x4000];

function featuresOf(info: ClassInfo): number[] {
  const { words } = info;
  const features = [KIND | (info.access & CLASS_SHAPE)];
  for (const supertype of [info.superName, ...info.interfaces]) {
    if (supertype >= 0) features.push(supertype * FLAG_RANGE + SUPERTYPE);
  }
  for (let at = info.membersStart; at < info.membersEnd; at += 2) {
    const access = words[at + 1];
    const isStaticInitializer = access & Access.Initializer && access & Access.Static;
    if (access & (Access.Private | Access.Synthetic) || isStaticInitializer) continue;
    features.push(words[at] * FLAG_RANGE + (access & MEMBER_SHAPE));
  }
  return features;
}

function featureText(feature: number, symbols: Symbols): string {
  const [symbol, flags] = [Math.floor(feature / FLAG_RANGE), feature % FLAG_RANGE];
  if (flags & SUPERTYPE) return `supertype ${dotted(symbols.text(symbol))}`;
  const shown = flags & Access.Interface ? flags & ~Access.Abstract : flags;
  const modifiers = MODIFIERS.filter((modifier) => shown & Access[modifier]).map((name) => name.toLowerCase());
  if (flags & KIND) return [...modifiers, flags & Access.Interface ? 'interface' : 'class'].join(' ');
  const { name, descriptor } = symbols.member(symbol);
  return [...modifiers, memberText(name, descriptor)].join(' ');
}

/** The same supertypes and members in the same order, as after a mere recompilation. */
function declareAlike(a: ClassInfo, b: ClassInfo): boolean {
  const shift = b.membersStart - a.membersStart;
  if (a.memberCount !== b.memberCount || a.access !== b.access || a.superName !== b.superName) return false;
  for (let at = a.membersStart; at < a.membersEnd; at++) if (a.words[at] !== b.words[at + shift]) return false;
  return areEqualLists(a.interfaces, b.interfaces);
}

/** Compares what other classes can link to: everything but private and synthetic members. */
export function compareCopies(copies: readonly ClassFile[], symbols: Symbols): Comparison {
  if (areAllIdentical(copies)) return { difference: 'identical', members: NO_MEMBERS };
  if (ANONYMOUS.test(copies[0].name)) return { difference: 'same-api', members: NO_MEMBERS };
  // A damaged copy has a finding of its own.
  if (copies.some(({ info }) => !info)) return { difference: 'different-api', members: NO_MEMBERS };
  if (copies.every(({ info }) => declareAlike(info as ClassInfo, copies[0].info as ClassInfo)))
    return { difference: 'same-api', members: NO_MEMBERS };

  // Only distinct lists are compared.
  const lists: number[][] = [];
  const listOfCopy = copies.map(({ info }) => {
    const features = featuresOf(info as ClassInfo);
    const known = lists.findIndex((list) => areEqualLists(list, features));
    return known < 0 ? lists.push(features) - 1 : known;
  });
  const holders = new Map<number, number[]>();
  for (let index = 0; lists.length > 1 && index < lists.length; index++) {
    for (const feature of lists[index]) append(holders, feature, index);
  }
  const members: Comparison['members'] = [];
  const holdersOf = memoizedByValue((indexes: string) =>
    copies.filter((_, at) => indexes.split(',').includes(`${listOfCopy[at]}`)).map(({ jar }) => jar),
  );
  for (const [feature, indexes] of holders) {
    if (indexes.length >= lists.length) continue;
    members.push({ member: featureText(feature, symbols), jars: holdersOf(indexes.join()) });
  }
  members.sort((a, b) => compareText(a.member, b.member));
  return members.length > 0
    ? { difference: 'different-api', members: members.slice() }
    : { difference: 'same-api', members: NO_MEMBERS };
}

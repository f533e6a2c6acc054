// Parses one class file into a record.

import { Tag } from '../class-format';
import { Access, Field, FLAG_BITS, Mention, NO_SYMBOL, Note, RECORD_HEADER, Rejection } from '../layout';
import { readAnnotations } from './annotations';
import { assignments, followTypes, forgetAssignments, startAssignments } from './assignments';
import { forgetBootstraps, readBootstraps, startBootstraps } from './bootstraps';
import { forgetCode, instructions, scanCode, startCodeScanner } from './code-scanner';
import {
  attributeEnd,
  byteAt,
  intAt,
  lengthOfText,
  openPool,
  readShort,
  shortAt,
  tagOf,
  textIs,
  textOf,
} from './constant-pool';
import { reject } from './host';
import { List, NO_LIST } from './list';
import { mention, mentions, startMentions } from './mentions';
import { addOwnMember, forgetOwnMembers, startOwnMembers } from './own-members';
import { classSymbol, forgetSymbols, memberSymbol, mentionClassesIn, startPoolSymbols } from './pool-symbols';
import { sites, startSites, writeSites } from './sites';
import { startSteps, steps, writeSteps } from './steps';
import { isDescriptor } from './texts';
import { forgetTypes, NO_CLASS, startTypes, typeOfClass } from './types';

const LESS_THAN = 0x3c;
/** Java 1.0 compilers wrote Code attributes with narrower fields. */
const FIRST_MODERN_VERSION = (45 << 16) | 3;
/** In an older class file, the JVM passes over these attributes as it does any unknown one. */
const FIRST_WITH_NESTS = 55;
const FIRST_WITH_SEALING = 61;
const ANNOTATIONS = 'RuntimeVisibleAnnotations';

/** The current record, up to its members. */
let head = NO_LIST;
let members = NO_LIST;
let notes = NO_LIST;
/** In pairs: where a method starts, and its code. */
let methods = NO_LIST;
let scansCode = false;

export function startClassParser(): void {
  head = List.create();
  members = List.create();
  notes = List.create();
  methods = List.create();
  startAssignments();
  startBootstraps();
  startCodeScanner();
  startOwnMembers();
  startMentions();
  startPoolSymbols();
  startTypes();
  startSites();
  startSteps();
}

function namedClass(index: i32): i32 {
  const name = classSymbol(index);
  if (name === NO_SYMBOL) reject(Rejection.NamesNoClass, index, 0);
  return name;
}

function readClassList(at: usize): i32 {
  const count = readShort(at);
  for (let index = 1; index <= count; index++) head.push(namedClass(readShort(at + 2 * index)));
  return count;
}

function readThrowsClause(start: usize, end: usize): void {
  for (let at = start + 2; at + 2 <= end; at += 2)
    if (typeOfClass(shortAt(at)) !== NO_CLASS) mention(classSymbol(shortAt(at)), Mention.Signature);
}

/** Returns where the member ends. */
function readMember(start: usize, kind: i32): usize {
  const access = readShort(start);
  const name = readShort(start + 2);
  const isInitializer = kind === Access.Method && byteAt(textOf(name)) === LESS_THAN;
  const descriptor = readShort(start + 4);
  const type = textOf(descriptor);
  if (!isDescriptor(type, type + lengthOfText(type), kind === Access.Method))
    reject(Rejection.IllegalDescriptor, descriptor, 0);
  addOwnMember(name, descriptor, access);
  members.push(memberSymbol(name, descriptor));
  let flags = access | kind | (isInitializer ? Access.Initializer : 0);
  mentionClassesIn(descriptor, Mention.Signature);
  const firstInstruction = instructions.length;
  let note = 0;
  let at = start + 8;
  for (let left = readShort(start + 6); left > 0; left--) {
    const next = attributeEnd(at);
    const attribute = shortAt(at);
    if (kind === Access.Method && scansCode && textIs(attribute, 'Code')) {
      instructions.length = firstInstruction;
      note |= scanCode(at + 6, next, isInitializer && textIs(name, '<clinit>'));
      methods.push(i32(start));
      methods.push(i32(at));
    } else if (tagOf(attribute) === Tag.Utf8 && textIs(attribute, ANNOTATIONS)) {
      readAnnotations(at + 6, next, Mention.MemberAnnotation);
      note |= Note.Annotated;
    } else if (tagOf(attribute) === Tag.Utf8 && textIs(attribute, 'Exceptions')) readThrowsClause(at + 6, next);
    // Before Java 5 there was no flag for it.
    else if (tagOf(attribute) === Tag.Utf8 && textIs(attribute, 'Synthetic')) flags |= Access.Synthetic;
    at = next;
  }
  members.push(flags);
  notes.push((instructions.length << FLAG_BITS) | note);
  return at;
}

function readMembers(start: usize, kind: i32): usize {
  let at = start + 2;
  for (let left = readShort(start); left > 0; left--) at = readMember(at, kind);
  return at;
}

function readClassAttributes(start: usize, version: i32): usize {
  let at = start + 2;
  for (let left = readShort(start); left > 0; left--, at = attributeEnd(at)) {
    const name = readShort(at);
    if (version >= FIRST_WITH_NESTS && textIs(name, 'NestHost'))
      head.set(Field.NestHost, namedClass(readShort(at + 6)));
    else if (textIs(name, 'BootstrapMethods')) readBootstraps(at + 6);
    else if (textIs(name, ANNOTATIONS)) readAnnotations(at + 6, attributeEnd(at), Mention.ClassAnnotation);
    else if (version >= FIRST_WITH_SEALING && textIs(name, 'PermittedSubclasses')) {
      const count = readClassList(at + 6);
      head.set(Field.PermittedCount, head.get(Field.PermittedCount) + count);
    }
  }
  return at;
}

/** Appends the class's record to the list, which a rejection leaves as it was. Without code it has only declarations. */
export function parseClass(start: usize, size: usize, withCode: bool, records: List): void {
  const at = openPool(start, size);
  scansCode = withCode && rotl(intAt(start + 4), 16) >= FIRST_MODERN_VERSION;
  forgetSymbols();
  forgetCode();
  forgetOwnMembers();
  forgetBootstraps();
  forgetAssignments();
  forgetTypes();
  head.length = members.length = notes.length = mentions.length = methods.length = 0;
  for (let word = 0; word < RECORD_HEADER; word++) head.push(0);

  const superclass = readShort(at + 4);
  head.set(Field.Name, namedClass(shortAt(at + 2)));
  head.set(Field.SuperName, superclass === 0 ? NO_SYMBOL : namedClass(superclass));
  head.set(Field.NestHost, NO_SYMBOL);
  head.set(Field.Access, shortAt(at));
  head.set(Field.Version, shortAt(start + 6));
  const interfaceCount = readClassList(at + 6);
  head.set(Field.InterfaceCount, interfaceCount);
  mention(head.get(Field.SuperName), Mention.Supertype);
  for (let index = RECORD_HEADER; index < head.length; index++) mention(head.get(index), Mention.Supertype);
  const fieldsEnd = readMembers(at + 8 + 2 * interfaceCount, 0);
  if (readClassAttributes(readMembers(fieldsEnd, Access.Method), shortAt(start + 6)) !== start + size)
    reject(Rejection.ExtraBytes, 0, 0);
  writeSites(head.get(Field.Name));
  writeSteps(notes);
  const self = typeOfClass(shortAt(at + 2));
  for (let index = 0; index < methods.length; index += 2) followTypes(methods.get(index), methods.get(index + 1), self);

  head.set(Field.MemberCount, notes.length);
  head.set(Field.SiteCount, sites.length);
  head.set(Field.MentionCount, mentions.length);
  head.set(Field.AssignmentWords, assignments.length);
  head.set(Field.StepCount, steps.length);
  records.append(head);
  records.append(members);
  records.append(sites);
  records.append(notes);
  records.append(mentions);
  records.append(assignments);
  records.append(steps);
}

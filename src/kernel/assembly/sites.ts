// Writes the references that a class's code resolves, following method handles and bootstrap methods.
import { Op, Tag } from '../class-format';
import { FLAG_BITS, Guard, Mention, NO_SYMBOL, Rejection, Use } from '../layout';
import { argumentCount, argumentOf, bootstrapOf, makesLambda, memberOfHandle } from './bootstraps';
import { mergeSiteFlags, USE_WORDS, UseField, uses } from './code-scanner';
import { byteAt, contentsOf, link, MOST_CONSTANTS, readShort, tagOf } from './constant-pool';
import { setWord, wordAt } from './heap';
import { reject } from './host';
import { List, NO_LIST } from './list';
import { mention } from './mentions';
import { isOwnAndConcrete } from './own-members';
import {
  classes,
  classSymbol,
  descriptorOf,
  isArray,
  listClassesIn,
  memberSymbol,
  memberTag,
  NEW_INVOKE_SPECIAL,
  nameAndTypeSymbol,
  opcodeOfHandle,
  useOf,
} from './pool-symbols';
import { referenceTo } from './references';

/** Far past what compilers write, and well within any thread's stack. */
const DEEPEST_CONSTANT = 1000;

export let sites = NO_LIST;
/** By reference, where in `sites` it was last written, to keep it to one site per class. */
let positions = NO_LIST;
let ownName = NO_SYMBOL;
let flags = 0;
/** Dynamic constants may form cycles. For each, this has the last round in which it was followed. */
const followedIn = memory.data(MOST_CONSTANTS << 2);
let round = 0;

export function startSites(): void {
  sites = List.create();
  positions = List.create();
}

function addSite(owner: i32, member: i32, use: i32): void {
  if (owner === NO_SYMBOL || (owner === ownName && member === NO_SYMBOL)) return;
  if (owner !== ownName) mention(owner, flags & Guard.NoClassDefFoundError ? Mention.Probe : Mention.Code);
  const reference = referenceTo(owner, member, use);
  while (positions.length <= reference) positions.push(0);
  const at = positions.get(reference);
  if (at < sites.length && sites.get(at) >>> FLAG_BITS === reference) {
    sites.set(at, (reference << FLAG_BITS) | mergeSiteFlags(sites.get(at), flags));
  } else {
    positions.set(reference, sites.length);
    sites.push((reference << FLAG_BITS) | flags);
  }
}

function addMember(index: i32, opcode: i32): void {
  const tag = memberTag(index, opcode);
  const owner = link(index, tag, 0);
  const nameAndType = link(index, tag, 1);
  const name = link(nameAndType, Tag.NameAndType, 0);
  const ownerName = classSymbol(owner);
  if (isArray(owner)) addSite(ownerName, NO_SYMBOL, Use.Class);
  // A third of all references are to a class's own concrete members, and no class path can break those.
  else if (ownerName !== ownName || !isOwnAndConcrete(name, descriptorOf(index)))
    addSite(ownerName, nameAndTypeSymbol(nameAndType), useOf(opcode, tag));
}

/** Unlike a plain call, a method type loads every class in its descriptor. Returns the last of them. */
function addDescriptor(index: i32): i32 {
  listClassesIn(index);
  for (let at = 0; at < classes.length; at++) addSite(classes.get(at), NO_SYMBOL, Use.Class);
  return classes.length > 0 ? classes.get(classes.length - 1) : NO_SYMBOL;
}

function addHandle(index: i32): void {
  const member = memberOfHandle(index);
  addMember(member, opcodeOfHandle(index));
  addDescriptor(descriptorOf(member));
  if (byteAt(contentsOf(index, Tag.MethodHandle)) === NEW_INVOKE_SPECIAL)
    addSite(classSymbol(link(member, Tag.Method, 0)), NO_SYMBOL, Use.New);
}

function addDynamic(index: i32, depth: i32): void {
  if (wordAt(followedIn, index) === round) return;
  setWord(followedIn, index, round);
  if (depth > DEEPEST_CONSTANT) reject(Rejection.DeepConstants, 0, 0);
  const bootstrap = bootstrapOf(index);
  const produced = addDescriptor(descriptorOf(index));
  if (makesLambda(bootstrap)) {
    const methodType = link(argumentOf(bootstrap, 0), Tag.MethodType, 0);
    const name = link(link(index, tagOf(index), 1), Tag.NameAndType, 0);
    addSite(produced, memberSymbol(name, methodType), Use.Lambda);
  } else {
    addHandle(readShort(bootstrap));
  }
  for (let at = 0; at < argumentCount(bootstrap); at++) addConstant(argumentOf(bootstrap, at), depth + 1);
}

function addConstant(index: i32, depth: i32): void {
  const tag = tagOf(index);
  if (tag === Tag.Class) addSite(classSymbol(index), NO_SYMBOL, Use.Class);
  else if (tag === Tag.MethodType) addDescriptor(link(index, tag, 0));
  else if (tag === Tag.MethodHandle) addHandle(index);
  else if (tag === Tag.Dynamic || tag === Tag.InvokeDynamic) addDynamic(index, depth);
}

export function writeSites(className: i32): void {
  ownName = className;
  sites.length = 0;
  for (let use = 0; use < uses.length; use += USE_WORDS) {
    const constant = uses.get(use + UseField.Constant);
    const opcode = uses.get(use + UseField.Opcode);
    flags = uses.get(use + UseField.Flags);
    round++;
    if (opcode >= Op.GetStatic && opcode <= Op.InvokeInterface) addMember(constant, opcode);
    else if (opcode === Op.New) addSite(classSymbol(constant), NO_SYMBOL, Use.New);
    else addConstant(constant, 0);
  }
}

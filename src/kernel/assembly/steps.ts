// Writes what each method's instructions name, so that calls can be followed without reading the class again.
import { Op, Tag } from '../class-format';
import { FLAG_BITS, NO_SYMBOL, Rejection, STEP_KIND, Step, StepFlag } from '../layout';
import { argumentCount, argumentOf, bootstrapOf, makesLambda, memberOfHandle } from './bootstraps';
import { instructions, NO_STEP, UseField, uses } from './code-scanner';
import { byteAt, contentsOf, lengthOfText, link, readShort, tagOf, textOf } from './constant-pool';
import { reject } from './host';
import { List, NO_LIST } from './list';
import {
  classes,
  classSymbol,
  DOT,
  descriptorOf,
  listClassesIn,
  NEW_INVOKE_SPECIAL,
  nameAndTypeSymbol,
  opcodeOfHandle,
  useOf,
} from './pool-symbols';
import { referenceTo } from './references';
import { isUnderJava, MOST_NUMBERS, symbolOf } from './symbols';

const SPACE = 0x20;
const END_OF_ARGUMENTS = 0x29;
const BOOLEAN = 0x5a;
const INT = 0x49;
const OBJECT = 0x4c;
const VOID = 0x56;
/** A call site's descriptors mostly name the same few classes. This many steps are searched for a repeat. */
const LOOK_BACK = 8;

export let steps = NO_LIST;

export function startSteps(): void {
  steps = List.create();
}

function stepTo(symbol: i32, kind: i32): i32 {
  if (symbol === NO_SYMBOL) return Step.Nothing;
  const mayRun = kind === Step.Created || kind === Step.Literal || kind === Step.Lambda;
  return (symbol << FLAG_BITS) | kind | (mayRun && !isUnderJava(symbol) ? StepFlag.MayRunJarCode : 0);
}

function mayBeKnown(descriptor: usize, opcode: i32): bool {
  const first = byteAt(descriptor);
  if (opcode === Op.GetStatic || opcode === Op.GetField) return first === BOOLEAN || first === INT || first === OBJECT;
  if (opcode < Op.InvokeVirtual || opcode > Op.InvokeStatic) return false;
  const last = descriptor + lengthOfText(descriptor) - 1;
  if (byteAt(last) === BOOLEAN && byteAt(last - 1) === END_OF_ARGUMENTS) return true;
  return opcode === Op.InvokeStatic && byteAt(descriptor + 1) === END_OF_ARGUMENTS && byteAt(last) !== VOID;
}

/** Writing the sites has checked the constant, but for the text of a member of an array. */
function memberStep(index: i32, opcode: i32): i32 {
  const tag = tagOf(index);
  const owner = classSymbol(link(index, tag, 0));
  if (owner === NO_SYMBOL) return Step.Nothing;
  const reference = referenceTo(owner, nameAndTypeSymbol(link(index, tag, 1)), useOf(opcode, tag));
  const mayRun = opcode !== Op.GetField && opcode !== Op.PutField && !isUnderJava(owner);
  return (
    stepTo(reference, Step.Member) |
    (mayRun ? StepFlag.MayRunJarCode : 0) |
    (mayBeKnown(textOf(descriptorOf(index)), opcode) ? StepFlag.MayBeKnown : 0)
  );
}

function textStep(index: i32): i32 {
  if (tagOf(index) !== Tag.String || tagOf(link(index, Tag.String, 0)) !== Tag.Utf8) return Step.Nothing;
  const text = textOf(link(index, Tag.String, 0));
  let hasDot = false;
  for (let at = text, end = text + lengthOfText(text); at < end; at++) {
    if (byteAt(at) <= SPACE) return Step.Nothing;
    if (byteAt(at) === DOT) hasDot = true;
  }
  return hasDot ? stepTo(symbolOf(text, lengthOfText(text)), Step.Text) : Step.Nothing;
}

function stepOf(constant: i32, opcode: i32): i32 {
  if (opcode === Op.InvokeDynamic) return Step.Nothing;
  if (opcode >= Op.GetStatic && opcode <= Op.InvokeInterface) return memberStep(constant, opcode);
  if (tagOf(constant) !== Tag.Class) return textStep(constant);
  const kind = opcode === Op.New ? Step.Created : opcode <= Op.LdcWide ? Step.Literal : Step.Loaded;
  return stepTo(classSymbol(constant), kind);
}

/** Adds parts to the call site whose own step is at `first`. */
function addPart(first: i32, step: i32): void {
  if ((step & STEP_KIND) === Step.Nothing) return;
  const part = (step & ~StepFlag.MayBeKnown) | StepFlag.InCallSite;
  for (let at = max(first + 1, steps.length - LOOK_BACK); at < steps.length; at++) if (steps.get(at) === part) return;
  if (steps.length >= MOST_NUMBERS >> 1) reject(Rejection.TooManySteps, 0, 0);
  steps.push(part);
}

function addDescriptor(first: i32, descriptor: i32): void {
  listClassesIn(descriptor);
  for (let at = 0; at < classes.length; at++) addPart(first, stepTo(classes.get(at), Step.Resolved));
}

function addArgument(first: i32, constant: i32): void {
  const tag = tagOf(constant);
  if (tag === Tag.MethodType) addDescriptor(first, link(constant, tag, 0));
  if (tag === Tag.Class) addPart(first, stepTo(classSymbol(constant), Step.Loaded));
  if (tag !== Tag.MethodHandle) return;
  const member = memberOfHandle(constant);
  addDescriptor(first, descriptorOf(member));
  if (byteAt(contentsOf(constant, tag)) === NEW_INVOKE_SPECIAL)
    addPart(first, stepTo(classSymbol(link(member, tagOf(member), 0)), Step.Created));
  addPart(first, memberStep(member, opcodeOfHandle(constant)));
}

/** The class that a descriptor gives as its result, if it gives one. */
function resultClassOf(descriptor: usize): i32 {
  const last = descriptor + lengthOfText(descriptor) - 1;
  for (let at = descriptor; at + 2 < last; at++) {
    if (byteAt(at) === END_OF_ARGUMENTS && byteAt(at + 1) === OBJECT) return symbolOf(at + 2, last - at - 2);
  }
  return NO_SYMBOL;
}

function addCallSite(constant: i32): void {
  const first = steps.length - 1;
  const bootstrap = bootstrapOf(constant);
  addDescriptor(first, descriptorOf(constant));
  if (!makesLambda(bootstrap)) addArgument(first, readShort(bootstrap));
  for (let at = 0; at < argumentCount(bootstrap); at++) addArgument(first, argumentOf(bootstrap, at));
  if (argumentCount(bootstrap) > 1 && tagOf(argumentOf(bootstrap, 1)) === Tag.MethodHandle)
    addPart(first, stepTo(resultClassOf(textOf(descriptorOf(constant))), Step.Lambda));
}

function repeatCallSite(earlier: i32): void {
  const first = steps.length - 1;
  for (let at = earlier + 1; steps.get(at) & StepFlag.InCallSite; at++) addPart(first, steps.get(at));
}

/** Each note comes with where its member's instructions end, and is left with where its steps do. */
export function writeSteps(notes: List): void {
  const flagMask = (1 << FLAG_BITS) - 1;
  steps.length = 0;
  for (let member = 0, next = 0; member < notes.length; member++) {
    for (; next !== notes.get(member) >>> FLAG_BITS; next++) {
      const use = instructions.get(next) >>> FLAG_BITS;
      const constant = uses.get(use + UseField.Constant);
      const opcode = uses.get(use + UseField.Opcode);
      const known = uses.get(use + UseField.Step);
      const flags = instructions.get(next) & flagMask;
      if (opcode === Op.InvokeDynamic && tagOf(constant) === Tag.InvokeDynamic) {
        // For a call site, the use keeps where its steps were first written.
        if (known === NO_STEP) uses.set(use + UseField.Step, steps.length);
        steps.push(Step.Nothing | flags);
        if (known === NO_STEP) addCallSite(constant);
        else repeatCallSite(known);
      } else {
        if (known === NO_STEP) uses.set(use + UseField.Step, stepOf(constant, opcode));
        steps.push(uses.get(use + UseField.Step) | flags);
      }
    }
    notes.set(member, (steps.length << FLAG_BITS) | (notes.get(member) & flagMask));
  }
}

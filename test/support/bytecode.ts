import { type PoolBuilder, table, u16, u32 } from './constant-pool.js';

const Op = {
  aconst_null: 0x01,
  ldc: 0x13,
  aload_0: 0x2a,
  pop: 0x57,
  pop2: 0x58,
  dup: 0x59,
  return: 0xb1,
  getstatic: 0xb2,
  putstatic: 0xb3,
  getfield: 0xb4,
  putfield: 0xb5,
  invokevirtual: 0xb6,
  invokespecial: 0xb7,
  invokestatic: 0xb8,
  invokeinterface: 0xb9,
  new: 0xbb,
  checkcast: 0xc0,
  instanceof: 0xc1,
};
/** Per kind of value: the instruction that pushes a zero of it, and the one that returns it. */
const INT = { zero: 0x03, return: 0xac, words: 1 };
const REFERENCE = { zero: Op.aconst_null, return: 0xb0, words: 1 };
const KINDS: Record<string, typeof INT> = {
  J: { zero: 0x09, return: 0xad, words: 2 },
  F: { zero: 0x0b, return: 0xae, words: 1 },
  D: { zero: 0x0e, return: 0xaf, words: 2 },
  L: REFERENCE,
  '[': REFERENCE,
};
const ROOM_FOR_STACK_AND_LOCALS = 64;
const MEMBER = /^(.+)\.([^.(:]+):?(\(.*|(?<=:).+)$/;

const kindOf = (type: string): typeof INT => KINDS[type[0]] ?? INT;
const resultOf = (descriptor: string): string => descriptor.slice(descriptor.indexOf(')') + 1);
const discard = (type: string): number[] => (type === 'V' ? [] : [kindOf(type).words === 2 ? Op.pop2 : Op.pop]);

function parametersOf(descriptor: string): (typeof INT)[] {
  return (descriptor.slice(1, descriptor.indexOf(')')).match(/\[*(?:L[^;]+;|.)/g) ?? []).map(kindOf);
}

function construct(pool: PoolBuilder, name: string, descriptor = '()V'): number[] {
  const zeros = parametersOf(descriptor).map(({ zero }) => zero);
  const initializer = pool.member('method', name, '<init>', descriptor);
  return [Op.new, ...pool.class(name), Op.dup, ...zeros, Op.invokespecial, ...initializer];
}

function fieldAccess(opcode: number, field: number[], type: string, receiver: number[]): number[] {
  const isWrite = opcode === Op.putstatic || opcode === Op.putfield;
  const target = opcode >= Op.getfield ? receiver : [];
  return isWrite ? [...target, kindOf(type).zero, opcode, ...field] : [...target, opcode, ...field, ...discard(type)];
}

function assemble(pool: PoolBuilder, call: string): number[] {
  const [, mnemonic, onInterface, target, receiverClass] = /^(\w+) (interface )?(\S+)(?: on (\S+))?$/.exec(call) ?? [];
  const opcode = Op[mnemonic as keyof typeof Op];
  if (opcode === Op.new) return [...construct(pool, ...(target.split(/(?=\()/) as [string, string?])), Op.pop];
  if (opcode === Op.ldc) return [opcode, ...pool.class(target), Op.pop];
  if (opcode >= Op.checkcast) return [Op.aconst_null, opcode, ...pool.class(target), Op.pop];
  const [, owner, name, descriptor] = MEMBER.exec(target) ?? [];
  if (!owner || !(opcode >= Op.getstatic)) throw new Error(`The class builder cannot assemble "${call}"`);

  const absentReceiver = opcode === Op.invokespecial ? Op.aload_0 : Op.aconst_null;
  const receiver = receiverClass ? construct(pool, receiverClass) : [absentReceiver];
  if (opcode <= Op.putfield) {
    return fieldAccess(opcode, pool.member('field', owner, name, descriptor), descriptor, receiver);
  }
  const parameters = parametersOf(descriptor);
  const isInterfaceCall = opcode === Op.invokeinterface;
  return [
    ...(opcode === Op.invokestatic ? [] : receiver),
    ...parameters.map(({ zero }) => zero),
    opcode,
    ...pool.member(isInterfaceCall || onInterface ? 'interfaceMethod' : 'method', owner, name, descriptor),
    ...(isInterfaceCall ? [parameters.reduce((sum, { words }) => sum + words, 1), 0] : []),
    ...discard(resultOf(descriptor)),
  ];
}

/** A Code attribute that the verifier accepts: the calls in a row, then a return of zero or null. */
export function codeAttribute(pool: PoolBuilder, descriptor: string, calls: string[], catches?: string): number[] {
  const result = resultOf(descriptor);
  const exit = result === 'V' ? [Op.return] : [kindOf(result).zero, kindOf(result).return];
  const body = [...calls.flatMap((call) => assemble(pool, call)), ...exit];
  const code = catches ? [...body, Op.pop, ...exit] : body;
  const handlers = catches ? [[...u16(0), ...u16(body.length), ...u16(body.length), ...pool.class(catches)]] : [];
  // One same_locals_1_stack_item_frame_extended, for the handler.
  const frames = catches
    ? [pool.attribute('StackMapTable', table([[247, ...u16(body.length), 7, ...pool.class(catches)]]))]
    : [];
  const limit = u16(ROOM_FOR_STACK_AND_LOCALS);
  return pool.attribute('Code', [
    ...limit,
    ...limit,
    ...u32(code.length),
    ...code,
    ...table(handlers),
    ...table(frames),
  ]);
}

// The current class's BootstrapMethods attribute (JVMS 4.7.23).
import { Tag } from '../class-format';
import { Rejection } from '../layout';
import { contentsOf, link, readShort, tagOf, textIs } from './constant-pool';
import { reject } from './host';
import { List, NO_LIST } from './list';

/** Where each entry starts. */
let entries = NO_LIST;

export function startBootstraps(): void {
  entries = List.create();
}

export function forgetBootstraps(): void {
  entries.length = 0;
}

export function readBootstraps(attribute: usize): void {
  for (let left = readShort(attribute), at = attribute + 2; left > 0; left--, at += 4 + 2 * argumentCount(at))
    entries.push(i32(at));
}

/** The entry of a dynamic constant or a call site. */
export function bootstrapOf(index: i32): usize {
  const position = link(index, tagOf(index), 0);
  if (position >= entries.length) reject(Rejection.NoBootstrap, index, 0);
  return entries.get(position);
}

export function argumentCount(bootstrap: usize): i32 {
  return readShort(bootstrap + 2);
}

export function argumentOf(bootstrap: usize, position: i32): i32 {
  return readShort(bootstrap + 4 + 2 * position);
}

export function memberOfHandle(handle: i32): i32 {
  return readShort(contentsOf(handle, Tag.MethodHandle) + 1);
}

export function makesLambda(bootstrap: usize): bool {
  if (argumentCount(bootstrap) === 0) return false;
  const method = memberOfHandle(readShort(bootstrap));
  if (tagOf(method) !== Tag.Method) return false;
  return textIs(link(link(method, Tag.Method, 0), Tag.Class, 0), 'java/lang/invoke/LambdaMetafactory');
}

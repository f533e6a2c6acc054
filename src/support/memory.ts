import { JarclashError } from './errors.js';

/** The limit includes the room for young objects. The collector runs well before the rest is this full. */
const [SPARE_BYTES, SPARE_SHARE] = [64e6, 0.05];

/** For long loops that keep much. V8 itself would end the process, with a stack trace and no advice. */
export function requireMemory(): void {
  const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule('node:v8').getHeapStatistics();
  if (used < limit - SPARE_BYTES - SPARE_SHARE * limit) return;
  const megabytes = 1000 * Math.ceil((2 * limit) / 1e9);
  throw new JarclashError(
    `There is too little memory to follow the calls in so many classes. Set NODE_OPTIONS=--max-old-space-size=${megabytes}, name your own code with --entry, or pass --quick.`,
  );
}

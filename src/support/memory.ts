import { lazy } from './collections.js';
import { JarclashError } from './errors.js';

/** Of V8's limit, this much is for young objects alone. */
const YOUNG_BYTES = 48 << 20;
/** The rest of the heap is for what a stage allocates between two checks. */
const [COLLECT_FROM_SHARE, MOST_LIVE_SHARE] = [0.7, 0.6];
const STEPS_PER_CHECK = 1024;

const v8 = lazy(() => process.getBuiltinModule('node:v8'));
let steps = 0;

const heapLimit = lazy((): number => {
  const options = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
  const asked = [...options.matchAll(/--max[-_]old[-_]space[-_]size[= ]([1-9]\d*)/g)].at(-1)?.[1];
  const limit = v8().getHeapStatistics().heap_size_limit;
  return Math.min(asked ? Number(asked) * 2 ** 20 : limit, Math.max(limit - YOUNG_BYTES, limit / 2));
});

const collector = lazy((): (() => void) => {
  v8().setFlagsFromString('--expose-gc');
  return process.getBuiltinModule('node:vm').runInNewContext('gc');
});

export function outOfMemory(): JarclashError {
  const megabytes = 1000 * Math.ceil((2 * heapLimit()) / 1e9);
  return new JarclashError(
    `There is too little memory for these inputs. Set NODE_OPTIONS=--max-old-space-size=${megabytes}, audit each application by itself, or pass --quick.`,
  );
}

/** Call it between the stages of a run, and before so many more bytes are needed. V8 itself would abort the process. */
export function requireMemory(bytes = 0): void {
  const isWithin = (share: number): boolean => v8().getHeapStatistics().used_heap_size + bytes < share * heapLimit();
  if (isWithin(COLLECT_FROM_SHARE)) return;
  collector()();
  if (!isWithin(MOST_LIVE_SHARE)) throw outOfMemory();
}

/** The same for each turn of a long loop. */
export function watchMemory(): void {
  if (++steps % STEPS_PER_CHECK === 0) requireMemory();
}

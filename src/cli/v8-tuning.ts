// V8's defaults suit a server: a heap that grows fourfold, and a compiler that takes one of two cores for most of an audit.

/** V8 takes no maximum for a space once it runs, so each flag waits for its space to have grown to so many MB. */
const FLAGS_FOR_ONE_RUN: readonly (readonly [flag: string, space: string, megabytes: number])[] = [
  ['--max-inlined-bytecode-size-cumulative=0', 'old_space', 0],
  ['--no-turbo-loop-peeling', 'old_space', 0],
  ['--semi-space-growth-factor=1', 'new_space', 12],
  ['--heap-growing-percent=30', 'old_space', 48],
];
/** Setting a flag makes Node compile its own modules anew, which a short run would notice. */
const TUNE_AFTER_MS = 200;

let unset: typeof FLAGS_FOR_ONE_RUN = [];

/** Only for a process that is ours alone. V8 would refuse bytecode that was saved under other flags. */
export function allowTuning(): void {
  unset = FLAGS_FOR_ONE_RUN;
}

/** Call it as the run goes on. A timer would not fire while jars are read and linked. */
export function tuneV8(): void {
  if (unset.length === 0 || performance.now() < TUNE_AFTER_MS) return;
  const v8 = process.getBuiltinModule('node:v8');
  const sizes = new Map(v8.getHeapSpaceStatistics().map((space) => [space.space_name, space.space_size]));
  const due = unset.filter(([, space, megabytes]) => (sizes.get(space) ?? 0) >= megabytes << 20);
  for (const [flag] of due) v8.setFlagsFromString(flag);
  unset = unset.filter((each) => !due.includes(each));
}

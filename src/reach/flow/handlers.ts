import type { ClassBody, Handler, Member } from '../../formats/class-body/class-body.js';
import { ALL_GUARDS } from '../../kernel/layout.js';
import { getOrCreate, memoized } from '../../support/collections.js';
import { errorsCaughtBy, namesLinkageError } from './caught-errors.js';
import type { Context, Flow } from './flow.js';
import type { StoredErrors } from './stored-errors.js';
import { isError, NULL, type Value } from './values.js';

/** What a handler does with the linkage errors that it takes, as bits of `Guard`. It throws the others for sure. */
export interface Fate {
  survived: number;
  /** Those that it throws on some paths only. */
  mayEscape: number;
  /** The fields in which it leaves an error. */
  storedIn: number[];
}

/** Undefined if the code cannot be followed. */
export type Run = (body: ClassBody, method: Member, context: Context) => Flow | undefined;

const EACH_ERROR = Array.from({ length: Math.log2(ALL_GUARDS + 1) }, (_, bit) => 1 << bit);

/** Follows a caught error from its handler to the end of the method, to see whether the catch guards. */
export class Handlers {
  private readonly fallbacks = memoized((_body: ClassBody) => new Map<string, boolean>());

  constructor(
    private readonly storedErrors: StoredErrors,
    private readonly run: Run,
  ) {}

  /** Whether it gets over some linkage error, as far as can be told with no local variable known. */
  isFallback(body: ClassBody, method: Member, handler: Handler): boolean {
    const key = `${handler.target} ${handler.type}`;
    return getOrCreate(this.fallbacks(body), key, () => this.fateAt(body, method, handler, []).survived !== 0);
  }

  fateAt(body: ClassBody, method: Member, handler: Handler, locals: readonly Value[]): Fate {
    const all = errorsCaughtBy(body, handler);
    const fields = new Map(
      Array.from(this.storedErrors.fieldsSetBy(body.info, method.position), ([field]) => [field, NULL] as const),
    );
    const follow = (errors: number): Flow | undefined =>
      this.run(body, method, {
        followsError: true,
        caught: { handler, error: { kind: 'error', errors }, locals },
        fields,
      });
    const fate: Fate = { survived: 0, mayEscape: 0, storedIn: [] };
    const together = all === 0 ? undefined : follow(all);
    // One that throws on some paths only may tell one error from another.
    const mayTell = together?.returns && together.throwsAt.size > 0;
    for (const errors of mayTell ? EACH_ERROR.filter((bit) => bit & all) : [all]) {
      const flow = mayTell ? follow(errors) : together;
      if (flow && !flow.returns && !this.rejoinsEndlessRun(body, method, flow)) continue;
      // A handler that names the error was written for the case that it gets over. A catch-all was not.
      fate[isError(flow?.thrown) && !namesLinkageError(body, handler) ? 'mayEscape' : 'survived'] |= errors;
    }
    if (together?.returns) fate.storedIn = [...fields.keys()].filter((field) => together.writes.get(field) !== NULL);
    return fate;
  }

  /** As in an event loop: the method would not return without the error either. */
  private rejoinsEndlessRun(body: ClassBody, method: Member, { live }: Flow): boolean {
    const usual = this.run(body, method, { followsError: true });
    return usual !== undefined && !usual.returns && usual.live.some((isLive, at) => isLive & live[at]);
  }
}

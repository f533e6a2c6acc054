// What the kernel imports. Both functions throw, so no call returns.

/** Gives up on the current class, for a reason of `Rejection`. */
export declare function reject(reason: i32, constant: i32, tag: i32): void;

/** Gives up on the run. */
export declare function exhausted(): void;

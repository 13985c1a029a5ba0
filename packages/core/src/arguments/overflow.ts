import { refuseMaybeIndex } from "./checks.ts";

/**
 * An overflow policy: a function that receives the bound (`MIN` or `MAX`) that a result has passed, and returns what
 * the caller gets. Pass `saturate`, `orUndefined` or your own. Without a policy, an operation throws an
 * `OverflowError`.
 */
export type Overflow<out R> = <T>(bound: T) => T | R;

/**
 * Gives the bound in place of a result that passed it.
 *
 * @example
 * Instant.fromUnix(1e30, 0, saturate); // Instant.MAX
 */
export const saturate: Overflow<never> = (bound) => bound;

/**
 * Gives `undefined` in place of a result that passed a bound.
 *
 * @example
 * Instant.fromUnix(1e30, 0, orUndefined); // undefined
 */
export const orUndefined: Overflow<undefined> = () => undefined;

/** Thrown when a result is past a bound and no policy was given. It is a `RangeError`. */
export class OverflowError extends RangeError {
  override name = "OverflowError";
}

/** Hands `bound` to the caller's policy, or throws where there is none. One that is no function is a `TypeError`. */
export function overflowed<T, R>(bound: T, overflow: Overflow<R> | undefined): T | R {
  if (typeof overflow === "function") return overflow(bound);
  checkOverflow(overflow);
  throw new OverflowError(`the result is past ${bound}: use saturate or orUndefined`);
}

/** The bound on the side of `count`, which has passed one. NaN lies on neither side, and must not pass for a far time. */
export function boundToward<T>(count: number, min: T, max: T): T {
  if (Number.isNaN(count)) throw new TypeError("the result is NaN: a plugin or a look-alike value lacks a number");
  return count < 0 ? min : max;
}

/** Throws a `TypeError` for a policy that is none, which would otherwise pass unseen until a result overflowed. */
export function checkOverflow<R>(overflow: Overflow<R> | undefined): Overflow<R> | undefined {
  if (overflow === undefined || typeof overflow === "function") return overflow;
  return refuseMaybeIndex("overflow", "a function such as saturate or orUndefined", overflow);
}

/** The same for a last argument, where `map` and `reduce` put an index: a number or `null` passes until it is needed. */
export function checkOverflowOrIndex(overflow: Overflow<unknown> | undefined): void {
  if (overflow !== undefined && overflow !== null && typeof overflow !== "number") checkOverflow(overflow);
}

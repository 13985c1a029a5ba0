import { type Instant, type Overflow, OverflowError } from "@gotime/core";
import { overflowed } from "@gotime/core/internal/arguments";

/** What `overflow` makes of `bound`, for an instant outside the `range` of some form. By default it throws. */
export function outsideRange<T, R>(
  instant: Instant,
  range: string,
  bound: T,
  overflow: Overflow<R> | undefined,
): T | R {
  if (overflow !== undefined) return overflowed(bound, overflow);
  throw new OverflowError(`${instant} is outside ${range}: use saturate or orUndefined`);
}

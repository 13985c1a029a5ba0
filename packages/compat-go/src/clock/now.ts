import { systemNow, systemOrigin } from "@gotime/core/internal";
import type { Duration } from "../duration/duration.ts";
import { Local } from "../location/location.ts";
import { keepOrigin } from "../time/monotonic.ts";
import { checkTime, type Time, timeInRange } from "../time/time.ts";
import { standIn } from "./clock.ts";

/**
 * The system's time in `Local`, finer than a millisecond, with a monotonic reading. It follows changes to the system
 * clock.
 *
 * @example
 * const deadline = time.Now().Add(time.Minute);
 * time.Now().Before(deadline); // true
 */
export function Now(): Time {
  const instant = standIn?.now() ?? systemNow();
  return timeInRange(instant, Local, keepOrigin(instant, standIn?.origin() ?? systemOrigin));
}

/**
 * `Now().Sub(t)`. If `t` is from `Now`, changing the system clock does not affect it.
 *
 * @example
 * const start = time.Now();
 * await time.Sleep(time.Millisecond);
 * time.Since(start).Less(time.Millisecond); // false
 */
export function Since(t: Time): Duration {
  checkTime("t", t);
  return Now().Sub(t);
}

/**
 * `t.Sub(Now())`. If `t` is from `Now`, changing the system clock does not affect it.
 *
 * @example
 * time.Until(time.MaxTime); // time.MaxDuration
 */
export function Until(t: Time): Duration {
  checkTime("t", t);
  return t.Sub(Now());
}

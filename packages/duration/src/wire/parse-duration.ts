import { OverflowError } from "@gotime/core";
import { checkText, show } from "@gotime/core/internal";
import { type Duration, durationOf } from "../checked/duration.ts";
import { scanDuration } from "../elapsed/scan-duration.ts";

/**
 * Reads Go's text for a Duration: a sign, then numbers with the units `ns`, `us` or `µs`, `ms`, `s`, `m` and `h`.
 * As in Go, `0` needs no unit, and what is finer than a nanosecond is cut off.
 * Bad text is a `RangeError`, and a value past the bounds an `OverflowError`.
 *
 * @example
 * parseDuration("1h30m").toMinutes(); // 90
 */
export function parseDuration(text: string): Duration {
  checkText("text", text);
  const result = scanDuration(text);
  if (!("fault" in result)) return durationOf(result);
  const problem = `invalid duration ${show(text)}`;
  if (result.fault === "range") throw new OverflowError(`${problem}: it is past 292 years`);
  if (result.fault === "syntax") throw new RangeError(`${problem}: write numbers with units, such as "1h30m"`);
  const unit = result.unit ? `unknown unit ${show(result.unit)}` : "missing unit";
  throw new RangeError(`${problem}: ${unit}; the units are ns, us, ms, s, m and h`);
}

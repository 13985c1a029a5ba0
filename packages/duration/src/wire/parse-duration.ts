import { OverflowError } from "@gotime/core";
import { checkText, show } from "@gotime/core/internal/arguments";
import { type Duration, durationOf } from "../checked/duration.ts";
import { type DurationFault, scanDuration } from "../elapsed/scan-duration.ts";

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
  const isLongForm = /^\s*(?:(?:[dwy]|[nuµμm]?s|[mh])\s*$|year|week|day|hour|hr|min|sec)/.test(result.unit ?? "");
  return refuseDuration(
    text,
    result,
    `ns, us, ms, s, m and h${isLongForm ? " (parseLongDuration() also reads d, w and y, and spaces between the parts, and words)" : ""}`,
  );
}

/** Throws the error for a fault in `text`, whose units are those of `unitList`. */
export function refuseDuration(text: string, { fault, unit }: DurationFault, unitList: string): never {
  const problem = `invalid duration ${show(text)}`;
  if (fault === "range") throw new OverflowError(`${problem}: it is past 292 years`);
  if (fault === "syntax") throw new RangeError(`${problem}: write numbers with units, such as "1h30m"`);
  throw new RangeError(
    `${problem}: ${unit ? `unknown unit ${show(unit)}` : "missing unit"}; the units are ${unitList}`,
  );
}

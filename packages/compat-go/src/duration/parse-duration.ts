import { checkText } from "@gotime/core/internal/arguments";
import { scanDuration } from "@gotime/duration/internal";
import { goQuote } from "@gotime/format/internal";
import { goError } from "../builtins/go-error.ts";
import { type Duration, newDuration } from "./duration.ts";

/**
 * Reads a sign, then numbers with the units `ns`, `us` or `µs`, `ms`, `s`, `m` and `h`. A value past the bounds is
 * an error, as in Go: text is never saturated.
 *
 * @example
 * time.ParseDuration("1h30m").Minutes(); // 90
 * time.ParseDuration("3d"); // throws Error: time: unknown unit "d" in duration "3d"
 */
export function ParseDuration(s: string): Duration {
  checkText("s", s);
  const result = scanDuration(s);
  if (!("fault" in result)) return newDuration(result);
  if (result.fault !== "unit") throw goError(`time: invalid duration ${goQuote(s)}`);
  const problem = result.unit ? `unknown unit ${goQuote(result.unit)}` : "missing unit";
  const spaces = /\s/.test(s) ? ", and there are no spaces between the parts" : "";
  throw goError(`time: ${problem} in duration ${goQuote(s)}`, `the units are ns, us, ms, s, m and h${spaces}`);
}

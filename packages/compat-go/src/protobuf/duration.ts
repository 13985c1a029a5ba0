import { MAX_DURATION_SECONDS } from "@gotime/core/internal/encoding";
import { NANOS_PER_SECOND } from "@gotime/core/units";
import { toProtoDuration } from "@gotime/duration";
import { elapsed, isInRange } from "@gotime/duration/internal";
import { goError } from "../builtins/go-error.ts";
import { type Duration, newDuration } from "../duration/duration.ts";
import { ToDuration } from "../time/conversions.ts";
import { type Fields, fieldsOf, type Message, problemOf } from "./message.ts";

/**
 * The fields of a `google.protobuf.Duration`, which share one sign. Every Duration fits.
 *
 * @example
 * durationpb.New(time.Second.Mul(-1.5)); // { seconds: -1n, nanos: -500000000 }
 */
export function New(d: Duration): { seconds: bigint; nanos: number } {
  return toProtoDuration(ToDuration(d));
}

/**
 * Go's `d.AsDuration()`. `seconds` may be decimal text or a Long too. As in Go, nil is zero, a message that is not valid is
 * read all the same, and one past 292 years gives `MinDuration` or `MaxDuration`.
 *
 * @example
 * durationpb.AsDuration({ seconds: 90, nanos: 5e8 }).String(); // "1m30.5s"
 */
export function AsDuration(message: Message): Duration {
  const { seconds, nanos } = fieldsOf(message);
  // Go saturates for the seconds alone, even where nanos of the other sign would bring the sum back into range.
  const whole = elapsed(Number(seconds), 0);
  return newDuration(isInRange(whole) ? elapsed(Number(seconds), nanos) : whole);
}

/**
 * Whether `CheckValid` would accept the message.
 *
 * @example
 * durationpb.IsValid({ seconds: 1, nanos: -1 }); // false
 */
export function IsValid(message: Message): boolean {
  return problemOf("Duration", message, faultOf) === undefined;
}

/**
 * Throws Go's error for a message that is nil, is past 10,000 years, has a second or more in `nanos`, or has fields of
 * opposite signs.
 *
 * @example
 * durationpb.CheckValid(null); // throws Error: proto: invalid nil Duration
 */
export function CheckValid(message: Message): void {
  const problem = problemOf("Duration", message, faultOf);
  if (problem !== undefined) throw goError(problem);
}

function faultOf({ seconds, nanos }: Fields): string | undefined {
  if (seconds < -MAX_DURATION_SECONDS) return "exceeds -10000 years";
  if (seconds > MAX_DURATION_SECONDS) return "exceeds +10000 years";
  if (Math.abs(nanos) >= NANOS_PER_SECOND) return "has out-of-range nanos";
  return Number(seconds) * nanos < 0 ? "has seconds and nanos with different signs" : undefined;
}

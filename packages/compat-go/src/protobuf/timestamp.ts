import { Instant, saturate } from "@gotime/core";
import { MAX_TIMESTAMP_SECONDS, MIN_TIMESTAMP_SECONDS } from "@gotime/core/internal/encoding";
import { NANOS_PER_SECOND } from "@gotime/core/units";
import { goError } from "../builtins/go-error.ts";
import { Now as timeNow } from "../clock/now.ts";
import { UTC } from "../location/location.ts";
import { checkTime, type Time, timeInRange } from "../time/time.ts";
import { type Fields, fieldsOf, type Message, problemOf } from "./message.ts";

/**
 * The fields of a `google.protobuf.Timestamp`. As in Go, it does not check them: outside the years 0001 to 9999 the message
 * is not valid, which `CheckValid` tells.
 *
 * @example
 * timestamppb.New(time.UnixMilli(-1500)); // { seconds: -2n, nanos: 500000000 }
 */
export function New(t: Time): { seconds: bigint; nanos: number } {
  checkTime("t", t);
  return { seconds: t.Unix(), nanos: t.Nanosecond() };
}

/**
 * `New(time.Now())`.
 *
 * @example
 * timestamppb.IsValid(timestamppb.Now()); // true
 */
export function Now(): { seconds: bigint; nanos: number } {
  return New(timeNow());
}

/**
 * Go's `ts.AsTime()`: the Time of a message, in UTC. `seconds` may be decimal text or a Long too. As in Go, nil is the
 * Unix epoch, and a message that is not valid is read all the same. The result saturates.
 *
 * @example
 * timestamppb.AsTime({ seconds: "86400", nanos: -1 }).String(); // "1970-01-01 23:59:59.999999999 +0000 UTC"
 */
export function AsTime(message: Message): Time {
  const { seconds, nanos } = fieldsOf(message);
  return timeInRange(Instant.fromUnix(seconds, nanos, saturate), UTC);
}

/**
 * Whether `CheckValid` would accept the message.
 *
 * @example
 * timestamppb.IsValid(timestamppb.New(time.MaxTime)); // false
 */
export function IsValid(message: Message): boolean {
  return problemOf("Timestamp", message, faultOf) === undefined;
}

/**
 * Throws Go's error for a message that is nil, lies outside the years 0001 to 9999, or has `nanos` outside 0 to 999,999,999.
 *
 * @example
 * timestamppb.CheckValid({ nanos: -1 }); // throws Error: proto: timestamp (nanos:-1) has out-of-range nanos
 */
export function CheckValid(message: Message): void {
  const problem = problemOf("Timestamp", message, faultOf);
  if (problem !== undefined) throw goError(problem);
}

function faultOf({ seconds, nanos }: Fields): string | undefined {
  if (seconds < MIN_TIMESTAMP_SECONDS) return "before 0001-01-01";
  if (seconds > MAX_TIMESTAMP_SECONDS) return "after 9999-12-31";
  return nanos < 0 || nanos >= NANOS_PER_SECOND ? "has out-of-range nanos" : undefined;
}

import { checkRange, type Integer, refuse } from "../arguments/checks.ts";
import { NANOS_PER_SECOND } from "../units.ts";

/** A 64-bit integer as two halves, as the `long` package and protobufjs have it. */
interface Long {
  low: number;
  high: number;
  unsigned?: boolean;
}

/** A Timestamp or Duration as protobuf libraries give it. A field that is left out or `null` is zero. */
export interface ProtoFields {
  seconds?: Integer | string | Long | null | undefined;
  nanos?: Integer | null | undefined;
}

/** Checks the two fields that protobuf's Timestamp and Duration share. */
export function readProtoFields(
  message: ProtoFields,
  minSeconds: number,
  maxSeconds: number,
  minNanos: number,
): [seconds: number, nanos: number] {
  if (!isMessage(message)) refuse("message", "an object such as { seconds, nanos }", message);
  return [
    checkRange("seconds", integerOf(message.seconds ?? 0), minSeconds, maxSeconds),
    checkRange("nanos", message.nanos ?? 0, minNanos, NANOS_PER_SECOND - 1),
  ];
}

/**
 * Only a plain object with nothing else in it may leave a field out. Otherwise a Date would pass for zero, and
 * `{ seconds, nanoseconds }` would lose its fraction. A key such as `$type` is a library's mark, and no field.
 */
function isMessage(value: ProtoFields): boolean {
  if (Object(value) !== value) return false;
  if ("seconds" in value && "nanos" in value) return true;
  const prototype = Object.getPrototypeOf(value);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  return isPlain && Object.keys(value).every((key) => key === "seconds" || key === "nanos" || key.startsWith("$"));
}

function integerOf(seconds: Integer | string | Long): Integer {
  if (typeof seconds === "string")
    return /^-?\d+$/.test(seconds) ? Number(seconds) : refuse("seconds", "a decimal integer", seconds, RangeError);
  if (typeof seconds !== "object") return seconds;
  const { low, high, unsigned } = seconds;
  if (!Number.isInteger(low) || !Number.isInteger(high)) refuse("seconds", "an integer, its text or a Long", seconds);
  return (BigInt(unsigned ? high >>> 0 : high | 0) << 32n) + BigInt(low >>> 0);
}

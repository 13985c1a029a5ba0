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

/** A Timestamp holds the years 0001 to 9999, and a Duration 10,000 years either way. */
export const MIN_TIMESTAMP_SECONDS = -62_135_596_800;
export const MAX_TIMESTAMP_SECONDS = 253_402_300_799;
export const MAX_DURATION_SECONDS = 315_576_000_000;

/** An int64 has at most this many characters. A longer run of digits is slow to make into a bigint. */
const INT64_LENGTH = 20;

/** The two fields of a message, in whatever form its library gives them. They are still to be checked. */
export function protoIntegersOf(message: ProtoFields): [seconds: Integer, nanos: Integer] {
  if (!isMessage(message)) refuse("message", "an object such as { seconds, nanos }", message);
  return [integerOf(message.seconds ?? 0), message.nanos ?? 0];
}

/** Checks the two fields that protobuf's Timestamp and Duration share. */
export function readProtoFields(
  message: ProtoFields,
  minSeconds: number,
  maxSeconds: number,
  minNanos: number,
): [seconds: number, nanos: number] {
  const [seconds, nanos] = protoIntegersOf(message);
  return [
    checkRange("seconds", seconds, minSeconds, maxSeconds),
    checkRange("nanos", nanos, minNanos, NANOS_PER_SECOND - 1),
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
  if (typeof seconds === "string") {
    if (!/^-?\d+$/.test(seconds)) refuse("seconds", "a decimal integer", seconds, RangeError);
    return seconds.length > INT64_LENGTH ? Number(seconds) : BigInt(seconds);
  }
  if (typeof seconds !== "object") return seconds;
  const { low, high, unsigned } = seconds;
  if (!Number.isInteger(low) || !Number.isInteger(high)) refuse("seconds", "an integer, its text or a Long", seconds);
  return (BigInt(unsigned ? high >>> 0 : high | 0) << 32n) + BigInt(low >>> 0);
}

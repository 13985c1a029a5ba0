// What timestamppb and durationpb share.

import { checkInteger, checkRange, refuse } from "@gotime/core/internal/arguments";
import type { ProtoFields } from "@gotime/core/internal/encoding";
import { protoIntegersOf } from "@gotime/core/internal/encoding";
import { isInt64 } from "../builtins/int64.ts";

/** A Timestamp or a Duration, as any protobuf library gives it. `null` and `undefined` are Go's nil. */
export type Message = ProtoFields | null | undefined;

/** The fields of a message, exactly. */
export interface Fields {
  seconds: bigint;
  nanos: number;
}

const MAX_INT32 = 0x7fff_ffff;

/** As Go's getters do, it gives zeros for nil. What Go's int64 and int32 could not hold is a `RangeError`. */
export function fieldsOf(message: Message): Fields {
  const [seconds, nanos] = protoIntegersOf(message ?? {});
  if (!Number.isFinite(checkInteger("seconds", seconds)) || !isInt64(BigInt(seconds)))
    refuse("seconds", "an int64", seconds, RangeError);
  return { seconds: BigInt(seconds), nanos: checkRange("nanos", nanos, -MAX_INT32 - 1, MAX_INT32) };
}

/** Go's error text for a message that is nil, or in which `faultOf` finds a fault. */
export function problemOf(
  type: string,
  message: Message,
  faultOf: (fields: Fields) => string | undefined,
): string | undefined {
  if (message === null || message === undefined) return `proto: invalid nil ${type}`;
  const fields = fieldsOf(message);
  const fault = faultOf(fields);
  if (fault === undefined) return undefined;
  const written = Object.entries(fields).flatMap(([name, value]) => (value ? `${name}:${value}` : []));
  return `proto: ${type.toLowerCase()} (${written.join(" ")}) ${fault}`;
}

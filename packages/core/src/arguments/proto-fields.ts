import { NANOS_PER_SECOND } from "../units.ts";
import { checkRange, type Integer, refuse } from "./checks.ts";

/** Checks the two fields that protobuf's Timestamp and Duration share. */
export function readProtoFields(
  message: { seconds: Integer; nanos: Integer },
  minSeconds: number,
  maxSeconds: number,
  minNanos: number,
): [seconds: number, nanos: number] {
  if (message?.seconds === undefined) refuse("message", "an object such as { seconds, nanos }", message);
  return [
    checkRange("seconds", message.seconds, minSeconds, maxSeconds),
    checkRange("nanos", message.nanos, minNanos, NANOS_PER_SECOND - 1),
  ];
}

import { Instant } from "@gotime/core";
import { Duration, fromProtoDuration, toProtoDuration } from "@gotime/duration";
import { fromProtoTimestamp, toProtoTimestamp } from "@gotime/format";
import protobuf from "protobufjs";
import { describe, expect, test } from "vitest";
import { Random } from "../../../conformance/src/random.ts";
import { durationIn, instantBetween, times } from "./samples.ts";

const root = protobuf.loadSync(["google/protobuf/timestamp.proto", "google/protobuf/duration.proto"]);
const random = new Random(2);

/** The shapes in which a program meets a decoded message. */
const SHAPES = {
  "the message": (_, message) => message,
  "its JSON": (_, message) => JSON.parse(JSON.stringify(message)),
  "an object with a Long": (type, message) => type.toObject(message),
  "an object with text": (type, message) => type.toObject(message, { longs: String, defaults: true }),
  "an object with a number": (type, message) => type.toObject(message, { longs: Number }),
  "a clone of the object": (type, message) => structuredClone(type.toObject(message)),
};

describe.each([
  {
    name: "Timestamp",
    write: toProtoTimestamp,
    read: fromProtoTimestamp,
    values: [
      ...[Instant.fromUnix(0), Instant.fromUnix(0, 1), Instant.fromUnix(-1)],
      ...times(500, () => instantBetween(random, "0001-01-01T00Z", "10000-01-01T00Z")),
    ],
  },
  {
    name: "Duration",
    write: toProtoDuration,
    read: fromProtoDuration,
    values: [Duration.ZERO, Duration.MIN, Duration.MAX, ...times(500, () => durationIn(random))],
  },
])("$name", ({ name, write, read, values }) => {
  const type = root.lookupType(`google.protobuf.${name}`);
  const send = (fields) => type.decode(type.encode(fields).finish());

  test.each(Object.entries(SHAPES))("goes by the manual's recipe, and is read from %s", (_, shape) => {
    const arrived = values.map((value) => {
      const { seconds, nanos } = write(value);
      return read(shape(type, send({ seconds: Number(seconds), nanos })));
    });
    expect(arrived).toEqual(values);
  });

  test("loses its seconds if encode is given the bigint, as the manual warns", () => {
    expect(`${send({ seconds: 1_700_000_000n, nanos: 5 }).seconds}`).toBe("0");
  });
});

import { create, fromBinary, fromJson, toBinary, toJson } from "@bufbuild/protobuf";
import { DurationSchema, TimestampSchema, timestampDate, timestampFromDate } from "@bufbuild/protobuf/wkt";
import { Instant, OverflowError, saturate } from "@gotime/core";
import { Duration, fromProtoDuration, parseDuration, toProtoDuration } from "@gotime/duration";
import { fromProtoTimestamp, parseTimestamp, toProtoTimestamp } from "@gotime/format";
import { describe, expect, test } from "vitest";

describe("Timestamp", () => {
  test.each([
    "0001-01-01T00:00:00Z",
    "1969-12-31T23:59:58.500Z",
    "1970-01-01T00:00:00Z",
    "2023-11-14T22:13:20.123456789Z",
    "9999-12-31T23:59:59.999999999Z",
  ])("%s means the same to both, and survives the wire", (text) => {
    const { instant } = parseTimestamp(text);
    const message = create(TimestampSchema, toProtoTimestamp(instant));
    expect(toJson(TimestampSchema, message)).toBe(text);
    expect(fromProtoTimestamp(fromJson(TimestampSchema, text))).toEqual(instant);
    expect(fromProtoTimestamp(fromBinary(TimestampSchema, toBinary(TimestampSchema, message)))).toEqual(instant);
  });

  test("a Date before 1970 agrees both ways", () => {
    const date = new Date(-1500);
    expect(fromProtoTimestamp(timestampFromDate(date))).toEqual(Instant.fromDate(date));
    expect(timestampDate(create(TimestampSchema, toProtoTimestamp(Instant.fromDate(date))))).toEqual(date);
  });

  test("the bounds throw, or saturate to the ends of protobuf's range", () => {
    const saturated = (bound: Instant) =>
      toJson(TimestampSchema, create(TimestampSchema, toProtoTimestamp(bound, saturate)));
    expect([Instant.MIN, Instant.MAX].map(saturated)).toEqual([
      "0001-01-01T00:00:00Z",
      "9999-12-31T23:59:59.999999999Z",
    ]);
    expect(() => toProtoTimestamp(Instant.MAX)).toThrow(OverflowError);
  });

  test.each([
    { seconds: 253402300800n, nanos: 0 },
    { seconds: -(2n ** 63n), nanos: 0 },
    { seconds: 0n, nanos: -1 },
    { seconds: 0n, nanos: 1e9 },
  ])("$seconds s and $nanos ns cross the wire, and are refused", (fields) => {
    const message = fromBinary(TimestampSchema, toBinary(TimestampSchema, create(TimestampSchema, fields)));
    expect(() => fromProtoTimestamp(message)).toThrow(RangeError);
  });
});

describe("Duration", () => {
  test.each(["0s", "0.000000001s", "-0.500s", "-1.500s", "5400s", "9223372036.854775807s", "-9223372036.854775808s"])(
    "%s means the same to both, and survives the wire",
    (text) => {
      const duration = parseDuration(text);
      const message = create(DurationSchema, toProtoDuration(duration));
      expect(toJson(DurationSchema, message)).toBe(text);
      expect(fromProtoDuration(fromJson(DurationSchema, text))).toEqual(duration);
      expect(fromProtoDuration(fromBinary(DurationSchema, toBinary(DurationSchema, message)))).toEqual(duration);
    },
  );

  test("10,000 years are valid protobuf, and follow the overflow policy", () => {
    const message = fromJson(DurationSchema, "315576000000s");
    expect(() => fromProtoDuration(message)).toThrow(OverflowError);
    expect(fromProtoDuration(message, saturate)).toEqual(Duration.MAX);
  });

  test("fields of opposite signs cross the wire, and are refused under any policy", () => {
    const wire = toBinary(DurationSchema, create(DurationSchema, { seconds: 1n, nanos: -1 }));
    expect(() => fromProtoDuration(fromBinary(DurationSchema, wire), saturate)).toThrow("must have the same sign");
  });
});

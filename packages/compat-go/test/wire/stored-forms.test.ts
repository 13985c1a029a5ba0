import * as time from "@gotime/compat-go";
import { formatIsoDuration, parseDuration, parseIsoDuration } from "@gotime/duration";
import { formatUnix, parseTimestamp, parseUnix } from "@gotime/format";
import { expect, test } from "vitest";
import stored from "./stored-forms.json" with { type: "json" };

test.each(stored.times)(
  "the Time $binary opens, and is written the same",
  ({ seconds, nanos, offset, text, binary }) => {
    const t = time.UnmarshalBinary(Buffer.from(binary, "hex"));
    expect([t.Unix(), t.Nanosecond(), t.Zone()[1]]).toEqual([BigInt(seconds), nanos, offset]);
    expect(Buffer.from(t.MarshalBinary()).toString("hex")).toBe(binary);
    if (text === undefined) return;
    for (const read of [time.UnmarshalText(text), time.UnmarshalJSON(`"${text}"`)]) {
      expect([read.Unix(), read.Nanosecond(), read.toJSON()]).toEqual([BigInt(seconds), nanos, text]);
    }
    expect(t.toJSON()).toBe(text);
  },
);

test.each(stored.instants)("the Instant $json opens, and is written the same", ({ nanos, json, unix, string }) => {
  for (const instant of [parseTimestamp(json).instant, parseTimestamp(string).instant, parseUnix(unix)]) {
    expect([instant.unixNano, instant.toJSON(), formatUnix(instant)]).toEqual([BigInt(nanos), json, unix]);
  }
});

test.each(stored.durations)("the Duration $json opens, and is written the same", ({ nanos, json, iso }) => {
  for (const d of [parseDuration(json), parseIsoDuration(iso), time.ToDuration(time.ParseDuration(json))]) {
    expect([d.toNanoseconds(), d.toJSON(), formatIsoDuration(d)]).toEqual([BigInt(nanos), json, iso]);
  }
});

// What has hurt users of Go and of other date libraries, and what gotime gives instead.

import { readFileSync } from "node:fs";
import * as time from "@gotime/compat-go";
import { fromCivil } from "@gotime/core";
import { parseTimestamp } from "@gotime/format";
import { describe, expect, test } from "vitest";
import { useLocal } from "../local.ts";
import { locationNamed, utc } from "../sample-times.ts";

useLocal(time.UTC);
const MAX_INT64 = 2n ** 63n - 1n;
const WITH_SECONDS = "2006-01-02T15:04:05Z07:00:00";

describe("where Go wraps", () => {
  test("a huge Unix time is still in the future", () => {
    expect(time.Unix(9223371974719179008n, 0).After(time.Now())).toBe(true);
  });

  test("the first and last int64 seconds keep their dates", () => {
    expect(time.Unix(MAX_INT64, 0).UTC().String()).toBe("292277026596-12-04 15:30:07 +0000 UTC");
    expect(time.Unix(MAX_INT64, 0).Unix()).toBe(MAX_INT64);
    expect(time.Unix(-(2n ** 63n), 0).Year()).toBe(-292277022657);
  });

  test("far dates read back and keep their order", () => {
    const [early, late] = [utc(-292277022400, 1, 1), utc(292277024628, 1, 1)];
    expect([...early.Date(), ...late.Date()]).toEqual([-292277022400, 1, 1, 292277024628, 1, 1]);
    expect([early.Compare(time.Now()), late.Compare(time.Now()), early.Before(late)]).toEqual([-1, 1, true]);
  });

  test("Times saturate", () => {
    const [first, last] = [time.Unix(-(2n ** 63n), 1), time.Unix(MAX_INT64, 0)];
    for (const t of [
      time.Unix(MAX_INT64, 1e9),
      utc(549755813888, 1, 1),
      utc(2000, 1, 1).AddDate(300000000000, 0, 0),
      last.Add(time.Second),
      last.Round(time.Hour),
    ]) {
      expect(t).toEqual(time.MaxTime);
    }
    expect(first.Truncate(time.Hour)).toEqual(time.MinTime);
  });

  test("Unix counts saturate", () => {
    expect(time.ZeroTime.UnixNano()).toBe(-9223372036854775808n);
    expect([time.MaxTime.UnixMilli(), time.MaxTime.UnixMicro()]).toEqual([MAX_INT64, MAX_INT64]);
  });

  test("Durations saturate, and only in the result", () => {
    for (const d of [time.Hour.Mul(3000000), time.MinDuration.Neg(), time.MaxDuration.Add(time.Hour)]) {
      expect(d.String()).toBe("2562047h47m16.854775807s");
    }
    const fiveYears = time.Hour.Mul(43800);
    expect(`${fiveYears.MulDiv(90, 100)} ${fiveYears.Mul(0.9)}`).toBe("39420h0m0s 39420h0m0s");
  });

  test("ParseDuration refuses parts that add up to 2^64", () => {
    expect(() => time.ParseDuration("9223372036854775808ns9223372036854775808ns")).toThrow("time: invalid duration");
  });
});

test("MinTime and MaxTime absorb", () => {
  for (const bound of [time.MinTime, time.MaxTime]) {
    const added = [bound.Add(time.Hour.Neg()), bound.Add(time.Hour), bound.AddDate(-1, 0, 0), bound.AddDate(1, 0, 0)];
    expect([...added, bound.Truncate(time.Hour), bound.Round(time.Hour)]).toEqual(Array(6).fill(bound));
    expect([bound.IsFinite(), `${bound.Sub(bound)}`]).toEqual([false, "0s"]);
  }
});

describe("Unix numbers", () => {
  test("nanoseconds that have lost digits are refused", () => {
    const call = () => time.Unix(0, Number("1700000000123456789"));
    expect(call).toThrow(RangeError);
    expect(call).toThrow("bigint");
  });

  test("negative milliseconds round down", () => {
    expect([time.UnixMilli(-1500).Unix(), time.UnixMilli(-1500).Nanosecond()]).toEqual([-2n, 500000000]);
  });
});

describe("an offset with seconds", () => {
  const localMeanTime = time.Date(1880, 1, 1, 0, 0, 0, 0, time.FixedZone("", -17762));

  test("prints and parses with its sign", () => {
    expect(time.ZeroTime.In(locationNamed("America/New_York")).Format(WITH_SECONDS)).toBe(
      "0000-12-31T19:03:58-04:56:02",
    );
    expect(time.ZeroTime.In(time.FixedZone("", -30)).Format("-07:00:00")).toBe("-00:00:30");
    const parsed = time.Parse(WITH_SECONDS, "1970-01-01T00:00:00-00:00:01");
    expect([parsed.Unix(), parsed.Zone()]).toEqual([1n, ["", -1]]);
  });

  test("is written in UTC as JSON and text, so the instant stays", () => {
    expect(JSON.stringify(localMeanTime)).toBe('"1880-01-01T04:56:02Z"');
    expect(new TextDecoder().decode(localMeanTime.MarshalText())).toBe("1880-01-01T04:56:02Z");
  });

  test("survives the binary form", () => {
    expect(time.UnmarshalBinary(localMeanTime.MarshalBinary())).toEqual(localMeanTime);
  });
});

describe("text and bytes", () => {
  test("MarshalBinary refuses a time past Go's own range", () => {
    expect(time.UnmarshalBinary(time.Unix(9223371974719179007n, 0).MarshalBinary()).Unix()).toBe(9223371974719179007n);
    expect(() => time.Unix(9223371974719179008n, 0).MarshalBinary()).toThrow("time outside of Go's range");
  });

  test("a long year is written, and parseTimestamp reads it back", () => {
    const t = time.Unix(9223309901257974n, 999999999).UTC();
    expect(t.Format(time.RFC3339Nano)).toBe("292277025-08-18T07:12:54.999999999Z");
    expect(parseTimestamp(t.Format(time.RFC3339Nano)).instant).toEqual(time.ToInstant(t));
  });

  test.each(["2020-01-02t03:04:05z", "infinity"])("Parse still refuses %s, as Go does", (text) => {
    expect(() => time.Parse(time.RFC3339, text)).toThrow(time.ParseError);
  });
});

describe("zones", () => {
  test("a midnight that does not exist is Go's in Date, and Temporal's in fromCivil", () => {
    const santiago = locationNamed("America/Santiago");
    expect(`${time.Date(2021, 9, 5, 0, 0, 0, 0, santiago)}`).toBe("2021-09-04 23:00:00 -0400 -04");
    const instant = fromCivil({ year: 2021, month: 9, day: 5 }, { zone: time.ToZone(santiago) });
    expect(`${time.FromInstant(instant, santiago)}`).toBe("2021-09-05 01:00:00 -0300 -03");
  });

  test("ZoneBounds gives true transitions after the last listed one", () => {
    const bounds = time.Date(2044, 12, 31, 12, 0, 0, 0, time.UTC).In(locationNamed("Europe/Berlin")).ZoneBounds();
    expect(bounds.map((t) => t.UTC().Format(time.RFC3339))).toEqual(["2044-10-30T01:00:00Z", "2045-03-26T01:00:00Z"]);
  });

  test("TZif version 4 loads", () => {
    const file = readFileSync(new URL("../../../../conformance/data/zones/New_York.tzif", import.meta.url), "latin1");
    const data = Buffer.from(file.replaceAll("TZif2", "TZif4"), "latin1");
    expect(data.toString("latin1", 0, 5)).toBe("TZif4");
    expect(utc(2026, 7, 1).In(time.LoadLocationFromTZData("New York", data)).Zone()).toEqual(["EDT", -14400]);
  });
});

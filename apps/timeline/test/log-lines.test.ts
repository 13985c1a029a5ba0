import * as time from "@gotime/compat-go";
import { Instant } from "@gotime/core";
import { format, RFC3339Nano } from "@gotime/format";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readEntries } from "../src/entries.ts";
import { timelineText } from "../src/report.ts";
import { Layout } from "../src/stamps/layout.ts";

/** The time that each line starts an entry with, or "", and the warnings. */
function read(lines, { assume = "UTC", layout = "", modified = "2024-06-01T00:00:00Z" } = {}) {
  const text = `${[lines].flat().join("\n")}\n`;
  const { entries, warnings } = readEntries(
    { source: "a.log", text, modified: time.ToInstant(time.Parse(time.RFC3339, modified)) },
    0,
    {
      assume: time.ToZone(time.LoadLocation(assume)),
      layout: layout ? new Layout(layout) : undefined,
      year: undefined,
    },
  );
  expect(entries.map(({ start, end }) => text.slice(start, end)).join("")).toBe(text);
  const times = entries.flatMap(({ at, start, end }) => {
    const entryLines = text.slice(start, end).split("\n").slice(0, -1);
    return entryLines.map((_, index) => (at && index === 0 ? format(at, RFC3339Nano) : ""));
  });
  return { times, warnings: warnings.join("\n") };
}

const sure = (...times) => ({ times, warnings: "" });
const doubted = (warning, ...times) => ({ times, warnings: expect.stringContaining(warning) });
const T = "2024-03-04T05:06:07Z";
const NEXT = "2024-03-04T05:06:09Z";

describe("forms", () => {
  test.each([
    "2024-03-04 08:06:07 +03 [77] LOG: ready",
    "2024-03-03 19:06:07 -10 [77] LOG: ready",
    "2024-03-04 10:36:07 +05:30 [INF] x",
    "2024-03-04 07:06:07 GMT+2 x",
    "2024-03-03 22:06:07 UTC-07:00 x",
    "2024-03-04 05:06:07 (UTC) x",
    "2024-03-04 05:06:07 Z x",
    "2024-03-04T06:06:07+01:00[Europe/Paris] x",
    "2024-03-04T06:06:07[Europe/Paris] x",
    "[04-Mar-2024 06:06:07 Europe/Berlin] PHP Warning",
    "2024-03-04 5:06:07 AM x",
    "2024-03-04 12:06:07 a.m. -0500 x",
    "2024-03-03 21:06:07 PST -0800 x",
    "2024-03-04 00:06:07 \xe2\x88\x9205:00 x",
    "[GIN] 2024/03/04 - 05:06:07 | 200",
    "2024-03-04_05:06:07 x",
    "api.log.1.2024-03-05_13:53:08 2024-03-04 05:06:07 x",
    "2024.3.4 5:06:07 x",
    "2024-03-04\t05:06:07\tGET",
    "20240304T050607Z x",
    "Mar  4 05:06:07 host app[1]: version of 2002/03/24 13:02:28",
    "<34>Mar 04 05:06:07 host x",
    "<34>1 2024-03-04T05:06:07Z host x",
    "Mar  4 05:06:07 2024 router x",
    "Mar  4 05:06:07 2096 bytes sent",
    "[Mon Mar 04 05:06:07 2024] [error] x",
    "Mon Mar  4 05:06:07 UTC 2024 up",
    "Mon Mar 4 06:06:07 2024 +0100 x",
    "Mon Mar 04 2024 06:06:07 GMT+0100 (Central European Standard Time) x",
    "Mar 04, 2024 5:06:07 AM org.example.Main run",
    "Mon, 04 Mar 2024 05:06:07 GMT x",
    "1:M 04 Mar 2024 05:06:07.000 * Ready",
    "I20240304 05:06:07.000000 1 main.cc:9] x",
    "03-04 05:06:07.000  1702  8671 D Tag: x",
    "1709528767 info up",
    "[1709528767000] info up",
    "- 1709528767 2024.03.04 node Mar 3 21:06:07 x",
    "type=LOGIN msg=audit(1709528767.000:4063): x",
    "2000000123 2024-03-04T05:06:07Z a number just before a date is an ID",
    '{"log":"at 2002-03-24 13:02:28","time":"2024-03-04T05:06:07Z"}',
    '{"user":{"time":"2002-03-24T13:02:28Z"},"tags":["}"],"@timestamp":"2024-03-04T05:06:07Z"}',
    '{"log":"{\\"time\\":\\"2002-03-24T13:02:28Z\\"}", "time": "2024-03-04T05:06:07Z"}',
    '{"date":"2002-03-24 13:02:28","time":12,"timestamp":1709528767000}',
    '{"t":{"$date":"2024-03-04T05:06:07.000+00:00"},"s":"I"}',
    '{"due":"2002-03-24 13:02:28","time_local":"04\\/Mar\\/2024:05:06:07 +0000"}',
    '{"__REALTIME_TIMESTAMP":"1709528767000000","MESSAGE":"at 2002-03-24 13:02:28"}',
    'web-1  | {"log":"at 2002-03-24 13:02:28","time":"2024-03-04T05:06:07Z"}',
    'level=info msg="saw time=2002-03-24T13:02:28Z" due=2002-03-24T13:02:28Z time=2024-03-04T05:06:07Z',
    "host 2024-03-04T05:06:07Z got ts=5",
  ])("%s", (line) => expect(read(line)).toEqual(sure(T)));

  test.each([
    ["2024-03-04 08:06:07.123 +03 [77] LOG: ready", "2024-03-04T05:06:07.123Z"],
    ["2024-03-04 05:06:07 PM saved", "2024-03-04T17:06:07Z"],
    ["2024-03-04 17:06:07 PM saved", "2024-03-04T17:06:07Z"],
    ["2024-03-04 5:06pm saved", "2024-03-04T17:06:00Z"],
    ["2024-03-04 05:06:07:250 x", "2024-03-04T05:06:07.25Z"],
    ["W0304 05:06:07.000001 1 main.go:9] slow", "2024-03-04T05:06:07.000001Z"],
    ["1709528767.5 info up", "2024-03-04T05:06:07.5Z"],
  ])("%s", (line, when) => expect(read(line)).toEqual(sure(when)));

  test.each(["03/04/2024 05:06:07 x", "17/06/09 20:10:40 INFO built 2002-03-24 13:02:28"])(
    "%s is not guessed",
    (line) => expect(read([T, line])).toEqual(doubted("a.log:2: found no timestamp of a known form", T, "")),
  );
});

describe("zones", () => {
  const line = "2024-03-04 13:06:07 HKT [77] LOG: ready";

  test("an abbreviation needs a zone that explains it", () => {
    expect(read(line, { assume: "Asia/Hong_Kong" })).toEqual(sure(T));
    expect(read(line)).toEqual(doubted('UTC does not say what "HKT" is (--assume', ""));
  });

  test.each([
    "America/St_Johns",
    "Pacific/Guam",
    "Asia/Makassar",
    "Africa/Maputo",
    "Pacific/Auckland",
    "Asia/Kathmandu",
  ])("that of %s is read", (assume) => {
    const text = time.Parse(time.RFC3339, T).In(time.LoadLocation(assume)).Format("2006-01-02 15:04:05 MST x");
    expect(read(text, { assume })).toEqual(sure(T));
  });

  test.each([
    ["2024-03-04 05:06:07 VLAT x", "VLAT"],
    ["2024-03-04 05:06:07 +11 ready", "+11"],
    ["2024-03-04 05:06:07,PM,x", "PM"],
    ["2024-03-04 05:06:07 | +0100 | x", "+0100"],
    ["2024-03-04 05:06:07 Pacific Standard Time x", "Pacific Standard Time"],
    ["2024-03-04 05:06:07 EST5EDT x", "EST5EDT"],
    ["[PDT Mar  4 05:06:07] x", "PDT"],
  ])("%s may have one", (text, word) => expect(read(text)).toEqual(doubted(`"${word}" may be part of the time`, T)));

  test.each(["GET /", "POST /", "INFO x", "ALERT x", "- x", "AMQP up"])("%s is none", (rest) =>
    expect(read(`2024-03-04 05:06:07 ${rest}`)).toEqual(sure(T)),
  );

  test("a time that the clocks skipped puts --assume in doubt", () => {
    expect(read("2024-03-10 02:30:00 x", { assume: "America/New_York" })).toEqual(
      doubted("does not exist in America/New_York", "2024-03-10T07:30:00Z"),
    );
  });

  test("lines of one minute differ in more than their seconds", () => {
    const lines = ["05:06:07", "05:06:07 PM", "05:06:07 +01", "05:06:60 +01"].map((clock) => `2024-03-04 ${clock}`);
    expect(read(lines)).toEqual(doubted("a.log:4: ", T, "2024-03-04T17:06:07Z", "2024-03-04T04:06:07Z", ""));
  });
});

describe("a layout", () => {
  const unixDate = "Mon Mar  4 00:06:07 EST 2024 up";

  test("reads no abbreviation as UTC", () => {
    expect(read(unixDate, { layout: time.UnixDate, assume: "America/New_York" })).toEqual(sure(T));
    expect(read(unixDate, { layout: time.UnixDate })).toEqual(doubted('does not say what "EST" is', ""));
  });

  test.each([
    ["02.01.2006 15:04:05", "04.03.2024 06:06:07 +0100 x"],
    ["02.01.2006 3:04:05", "03.03.2024 11:06:07 PM -06:00 x"],
    ["060102 150405", "240304 050607 148 INFO x"],
    ["01.02 15:04:05", "[03.04 05:06:07] x"],
    ["(01/02/06) 15:04:05.000 MST", "pool 7 (03/04/24) 08:06:07.000 GMT+3 x"],
    ["Jan 2 2006 15h04m05 -0700 MST", "foo 1 2024 00h00m00 +0000 UTC, MAR 4 2024 06h06m07 +0100 CET x"],
  ])("%s reads %s", (layout, line) => expect(read(line, { layout })).toEqual(sure(T)));

  test("is not taken from a message where the log has it at the head", () => {
    const lines = ["04.03.2024 05:06:07 a", "  due 24.03.2002 13:02:28", `${NEXT} due 24.03.2002 13:02:28`];
    expect(read(lines, { layout: "02.01.2006 15:04:05" })).toEqual(sure(T, "", NEXT));
  });

  test("with no date is in year 0", () => {
    expect(read("05:06:07 x", { layout: "15:04:05" })).toEqual(doubted("year 0", "0000-01-01T05:06:07Z"));
  });

  test("that fits no real time says so", () => {
    expect(read("30.02.2024 x", { layout: "02.01.2006" })).toEqual(doubted("day out of range", ""));
  });
});

describe("the place of the timestamp", () => {
  test.each([
    "\tcertificate of 2002-03-24 13:02:28",
    '  "time": "2002-03-24T13:02:28Z",',
    "Caused by: expired at 2024-03-04 05:06:08",
    '    10.0.0.1 - - [24/Mar/2002:13:02:28 +0000] "GET /"',
  ])("is not in %j", (line) => expect(read([T, line, NEXT])).toEqual(sure(T, "", NEXT)));

  test.each([
    "Last-Modified: Sun, 24 Mar 2002 13:02:28 GMT",
    "  2002-03-24 13:02:28 | a row",
    "1234567890 rows",
    'payload: {"time":"2002-03-24T13:02:28Z"}',
  ])("is likely not in %j", (line) =>
    expect(read([T, line, NEXT])).toEqual(doubted("may belong to the message", T, "", NEXT)),
  );

  test("may be inside the line, if the log has it there", () => {
    const lines = [`web ${T} a`, "lease ends: 2030-01-01T00:00:00Z", `db ${NEXT} b`];
    expect(read(lines)).toEqual(doubted("a.log:2: the timestamp is not where", T, "", NEXT));
  });

  test("is not in a message that has it after as many words", () => {
    const lines = [`web ${T}`, "\tdue 2002-03-24 13:02:28", "since 2002-03-24 13:02:28", `1234 ${T}`, `  56 ${NEXT}`];
    expect(read(lines)).toEqual(sure(T, "", "", T, NEXT));
  });

  test("may vary, if the log stays in order", () => {
    const lines = [`web ${T}`, "worker pool 2024-03-04T05:06:08Z", `db ${NEXT}`];
    expect(read(lines)).toEqual(doubted("keeps them in order", T, "2024-03-04T05:06:08Z", NEXT));
  });

  test("is in doubt where few lines have one", () => {
    expect(read(["a", "b", `built: ${T}`])).toEqual(doubted("from inside the lines", "", "", T));
  });

  test("is in doubt where a number and a date compete", () => {
    expect(read("1709528767 due 2030-01-01 00:00:00")).toEqual(doubted("though a date follows", T));
  });

  test("is each form's own in a log that mixes them", () => {
    const lines = [
      "2024/03/04 05:06:07 a",
      '::1 - - [04/Mar/2024:05:06:07 +0000] "GET /"',
      "Mar  4 05:06:07 host c",
      `{"time":"${T}"}`,
      "level=info ts=1709528767",
      `WARN [main thread] ${T} f`,
      "1709528767.0 g",
    ];
    expect(read(lines)).toEqual(sure(...lines.map(() => T)));
  });
});

describe("text after the time that only looks like a part of it", () => {
  test.each([
    ["Mar  4 05:06:09 pm.example.com sshd: x", sure(NEXT)],
    ["2024-03-04 05:06:07,000-1234-INFO x", sure(T)],
    ["2024-03-04 05:06:07-123456-INFO x", sure(T)],
    ["Mar  4 05:06:07 PM: suspend entry (deep)", doubted('"PM" may be part of the time', T)],
    ["2024-03-04 05:06:07 PM: saved", doubted('"PM" may be part of the message', "2024-03-04T17:06:07Z")],
    ["2024-03-04 5:06:07 PM: saved", sure("2024-03-04T17:06:07Z")],
    ["2024-03-04 05:06:07-1200-INFO x", doubted('"-1200" may be part of the message', "2024-03-04T17:06:07Z")],
    ["2024-03-04 05:06:07-1200 INFO x", sure("2024-03-04T17:06:07Z")],
  ])("%s", (line, expected) => expect(read(line)).toEqual(expected));
});

test("a line of 12 MB that is full of escapes is read", () => {
  const escapes = '\\"\\n'.repeat(3e6);
  expect(read([`{"msg":"${escapes}","time":"${T}"}`, `msg="${escapes}" time=${NEXT}`])).toEqual(sure(T, NEXT));
});

describe("a date with no year", () => {
  const datesOf = (days, modified) => {
    const { times, warnings } = read(
      days.map((day) => `${day} 12:00:00 host x`),
      { modified: `${modified}T00:00:00Z` },
    );
    return `${times.map((text) => text.slice(0, 10)).join(" ")}${warnings && " ?"}`;
  };

  test.each([
    ["before the file's time", ["Mar  4"], "2024-06-01", "2024-03-04"],
    ["so perhaps last year", ["Dec 30"], "2024-01-02", "2023-12-30"],
    ["but for a zone's difference", ["Jan  1"], "2023-12-31", "2024-01-01"],
    ["across New Year", ["Dec 31", "Jan  1"], "2024-01-02", "2023-12-31 2024-01-01"],
    ["with disorder at New Year", ["Jan  1", "Dec 31", "Jan  1"], "2024-01-02", "2024-01-01 2023-12-31 2024-01-01"],
    ["with disorder at a month's end", ["Apr  1", "Mar 31"], "2024-06-01", "2024-04-01 2024-03-31"],
    ["for over a year", ["Feb 29", "Dec  1", "Mar  1"], "2025-06-01", "2024-02-29 2024-12-01 2025-03-01"],
    ["in doubt after a long step back", ["May  1", "Mar  1"], "2024-06-01", "2023-05-01 2024-03-01 ?"],
    [
      "in doubt with the newest first",
      ["Jan  5", "Dec 28", "Dec 20"],
      "2022-01-06",
      "2021-01-05 2021-12-28 2021-12-20 ?",
    ],
    ["in doubt on a leap day of a common year", ["Feb 29"], "2023-06-01", " ?"],
  ])("lies %s", (_, days, modified, dates) => expect(datesOf(days, modified)).toBe(dates));

  test("is in doubt beside dates of another year", () => {
    expect(read(["2020-03-04T05:06:07Z", "Mar  4 05:06:07 x"])).toEqual(doubted("--year", "2020-03-04T05:06:07Z", T));
  });
});

describe("what a minute's times share", () => {
  // Before a fold, a gap, and the end of an offset with seconds; and both ends of time.
  const starts = [1730613540n, 1710053940n, 63593000n, -(2n ** 63n), 2n ** 53n - 90n, 2n ** 63n - 200n];
  const runs = fc.tuple(
    fc.constantFrom("UTC", "America/New_York", "Africa/Monrovia"),
    fc.constantFrom(...starts),
    fc.array(fc.tuple(fc.bigInt(0n, 180n), fc.nat(999), fc.constantFrom(0, 1, 1e3, 1e5, 1e6))),
  );
  const instantsOf = (start, steps) =>
    steps.map(([seconds, count, unit]) => Instant.fromUnix(start + seconds, count * unit));

  test("is written as each would be alone", () => {
    const property = fc.property(runs, ([name, start, steps]) => {
      const location = time.LoadLocation(name);
      for (const instant of instantsOf(start, steps)) {
        const t = time.FromInstant(instant, location);
        const text = (t.Zone()[1] % 60 ? t.UTC() : t).Format(time.RFC3339Nano);
        const entries = [{ at: instant, log: 0, start: 0, end: 2 }];
        const written = timelineText(entries, [{ source: "a.log", text: "x\n" }], time.ToZone(location));
        expect([...written].join("")).toBe(`${text}  x\n`);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  test("is read as each would be alone", () => {
    const property = fc.property(runs, ([, start, steps]) => {
      const lines = [T, ...instantsOf(start, steps).map((instant) => format(instant, RFC3339Nano))];
      expect(read(lines)).toEqual(sure(...lines));
    });
    fc.assert(property, { seed: 1 });
  });
});

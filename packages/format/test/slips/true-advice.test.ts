// Each token stands with what its own library writes for the two instants, so a suggestion is judged by its output.

import { fixedZone } from "@gotime/core";
import { checkLayout, format, parseTimestamp } from "@gotime/format";
import fc from "fast-check";
import { expect, test } from "vitest";

const TIMES = [
  [parseTimestamp("2031-03-04T05:06:07.089+05:30").instant, fixedZone(19800, "IST")],
  [parseTimestamp("1998-11-27T21:48:39.765Z").instant, fixedZone(0, "GMT")],
];
const FIELDS = {
  year: "2031|1998",
  shortYear: "31|98",
  month: "03|11",
  bareMonth: "3|11",
  shortMonth: "Mar|Nov",
  longMonth: "March|November",
  day: "04|27",
  bareDay: "4|27",
  spacedDay: " 4|27",
  ordinal: "4th|27th",
  yearDay: "063|331",
  bareYearDay: "63|331",
  week: "10|48",
  shortWeekday: "Tue|Fri",
  weekday: "Tuesday|Friday",
  weekdayNumber: "2|5",
  hour: "05|21",
  bareHour: "5|21",
  hour12: "05|09",
  bareHour12: "5|9",
  upper: "AM|PM",
  lower: "am|pm",
  minute: "06|48",
  bareMinute: "6|48",
  second: "07|39",
  millis: "089|765",
  offset: "+0530|+0000",
  colonOffset: "+05:30|+00:00",
  isoOffset: "+05:30|Z",
  hourOffset: "+0530|Z",
  zone: "IST|GMT",
};
const NOTATIONS = {
  Moment: {
    start: "YYYY",
    quote: (text) => `[${text}]`,
    tokens:
      "YY shortYear MM month M bareMonth MMM shortMonth MMMM longMonth DD day D bareDay Do ordinal DDDD yearDay DDD bareYearDay WW week ddd shortWeekday dddd weekday E weekdayNumber HH hour H bareHour hh hour12 h bareHour12 A upper a lower mm minute m bareMinute ss second SSS millis ZZ offset Z colonOffset z zone",
  },
  Unicode: {
    start: "yyyy",
    quote: (text) => `'${text}'`,
    tokens:
      "yy shortYear MM month M bareMonth MMM shortMonth LLLL longMonth dd day d bareDay DDD yearDay ww week EEE shortWeekday EEEE weekday HH hour H bareHour hh hour12 h bareHour12 a upper mm minute m bareMinute ss second SSS millis Z offset xxx colonOffset XXX isoOffset X hourOffset zzz zone",
  },
  strftime: {
    start: "%Y",
    quote: (text) => text,
    tokens:
      "%y shortYear %m month %-m bareMonth %b shortMonth %B longMonth %d day %-d bareDay %e spacedDay %j yearDay %-j bareYearDay %V week %a shortWeekday %A weekday %u weekdayNumber %H hour %-H bareHour %I hour12 %-I bareHour12 %p upper %P lower %M minute %-M bareMinute %S second %L millis %z offset %:z colonOffset %Z zone",
  },
  PHP: {
    start: "Y-m-d",
    startsAs: "2031-03-04|1998-11-27",
    quote: (text) => text.replace(/[a-z]/gi, "\\$&"),
    tokens:
      "y shortYear m month n bareMonth M shortMonth F longMonth d day j bareDay jS ordinal W week D shortWeekday l weekday N weekdayNumber H hour G bareHour h hour12 g bareHour12 A upper a lower i minute s second v millis O offset P colonOffset p isoOffset T zone",
  },
};

test.each(Object.entries(NOTATIONS))(
  "advice on a %s pattern formats as it does, or names what Go lacks",
  (_, notation) => {
    const { start, startsAs = FIELDS.year, quote, tokens } = notation;
    const pairs = tokens
      .match(/\S+ \S+/g)
      .map((pair) => pair.split(" "))
      .map(([token, field]) => [token, FIELDS[field]]);
    const words = ["at", "W", "T", "Jan", "uary", "Mon", "1", "pm", "Z"].map((word) => [
      quote(word),
      `${word}|${word}`,
    ]);
    const marks = [..."-/.,:_ ", ", "].map((mark) => [mark, `${mark}|${mark}`]);
    const parts = fc.array(fc.tuple(fc.constantFrom(...marks, ...marks, ...words), fc.constantFrom(...pairs)), {
      minLength: 1,
      maxLength: 4,
    });
    let suggested = 0;
    const property = fc.property(parts, (chosen) => {
      const all = [[start, startsAs], ...chosen.flat()];
      const pattern = all.map(([source]) => source).join("");
      // These are read as the usual slips of case: "yyyy-mm-dd" and "HH:MM".
      fc.pre(
        !/(?:yy|dd)[-/.]?mm|mm[-/.]?(?:yy|dd)|h:MM|MM:ss/i.test(
          pattern.replace(/(?<=yy.|dd.)MM|MM(?=.yy|.dd)|h:mm|mm:ss/g, ""),
        ),
      );
      const [{ message, suggestion }] = checkLayout(pattern);
      if (!suggestion) return void expect(message).toMatch(/Go has no \w/);
      suggested++;
      for (const [index, [instant, zone]] of TIMES.entries()) {
        expect(format(instant, suggestion, { zone }), pattern).toBe(
          all.map(([, text]) => text.split("|")[index]).join(""),
        );
      }
    });
    fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 2006), numRuns: 1000 });
    expect(suggested).toBeGreaterThan(300);
  },
);

test.each([
  ["YYYY_M_D", 'would read "_2" as one element'],
  ["%Y%m%d_%-d", 'would read "_2" as one element'],
  ["YYYY-MM-01", 'would read "01" as one element'],
  ["MMMM Do YYYY", "Go has no ordinals (Do)"],
  ["YYYY-[W]ww", "Go has no week numbers (ww)"],
  ["January 2nd, 2006", "Go has no ordinals"],
  ["HH:mm:ssSSS", "without a point"],
  ["yyyy-MM-ddTHH:mm:ssK", "(K)"],
  ["DD-MON-YYYY", "(O)"],
  ["HH:mm LT", "depend on the locale"],
  ["M/d/y", "read these letters differently"],
])("%s has no Go layout", (layout, reason) => {
  expect(checkLayout(layout)).toEqual([{ message: expect.stringContaining(reason), suggestion: "" }]);
});

test.each([
  ["Y-m-d H:i:s", "2006-01-02 15:04:05"],
  ["D, d M Y", "Mon, 02 Jan 2006"],
  ["YmdHis", "20060102150405"],
  ["F j, Y, g:i a", "January 2, 2006, 3:04 pm"],
  ["Y-m-d\\TH:i:sP", "2006-01-02T15:04:05-07:00"],
  ["YYYY-MM-dd", "2006-01-02"],
  ["2006-01-02 HH:mm", "2006-01-02 15:04"],
  ["DD.MM.YYYY at HH:mm", "02.01.2006 at 15:04"],
  ["h 'o''clock' a, yyyy", "3 o'clock PM, 2006"],
  ["%d%%", "02%"],
  ["h:mmA", "3:04PM"],
  ["YYYY-MM-DD\\THH:mm", "2006-01-02T15:04"],
])("%s is %s", (layout, suggestion) => {
  expect(checkLayout(layout)).toEqual([{ message: expect.any(String), suggestion }]);
});

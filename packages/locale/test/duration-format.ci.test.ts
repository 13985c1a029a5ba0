import { execFileSync } from "node:child_process";
import { Duration, parseDuration } from "@gotime/duration";
import { expect, test } from "vitest";
import { binary } from "../../../integration/test/built-packages.ts";
import { formatUnits } from "../src/index.ts";
import { LOCALES } from "./locales.ts";

/** `Intl.ListFormat` lacks Hawaiian. */
const TAGS = [...LOCALES, "haw"];

/** What `formatUnits` is given, and the same for `Intl.DurationFormat`. */
const LENGTHS = [
  [parseDuration("51h"), { days: 2, hours: 3 }],
  [parseDuration("-24h5m21s"), { days: -1, minutes: -5, seconds: -21 }],
  [parseDuration("-1.001002003s"), { seconds: -1, milliseconds: -1, microseconds: -2, nanoseconds: -3 }],
  [parseDuration("11m"), { minutes: 11 }],
  [
    Duration.MAX,
    { days: 106_751, hours: 23, minutes: 47, seconds: 16, milliseconds: 854, microseconds: 775, nanoseconds: 807 },
  ],
  [
    { years: 18, months: 11, days: 28 },
    { years: 18, months: 11, days: 28 },
  ],
  [
    { months: -1, time: Duration.hours(-36) },
    { months: -1, hours: -36 },
  ],
];

test.each(["long", "short", "narrow"] as const)("the %s style has the words of Node 26's DurationFormat", (style) => {
  const program = `JSON.stringify(${JSON.stringify(TAGS)}.map((locale) => {
    const formatter = new Intl.DurationFormat(locale, { style: "${style}" });
    return ${JSON.stringify(LENGTHS.map(([, fields]) => fields))}.map((fields) => formatter.format(fields));
  }))`;
  const expected = JSON.parse(execFileSync(binary("node"), ["--print", program], { encoding: "utf8" }));
  for (const [row, locale] of TAGS.entries()) {
    for (const [column, [value, fields]] of LENGTHS.entries()) {
      const theirs = expected[row][column];
      // Where a word stands for "one day", Intl loses the minus, and gotime puts it in front.
      const losesSign = Object.values(fields)[0] < 0 && !/[-−]/.test(theirs);
      const ours = formatUnits(value, locale, { style });
      expect(ours, locale).toBe(losesSign ? /^\p{Cf}?-/u.exec(ours)?.[0] + theirs : theirs);
    }
  }
});

import { Instant, saturate, UTC } from "@gotime/core";
import { format, formatUnix, parseTimestamp, parseUnix } from "@gotime/format";
import { loadZone } from "@gotime/zones";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mistyped } from "../../../core/test/mistyped.ts";
import { readYearFirstCommonForm } from "../../src/read/read-common-form.ts";
import { parseByGrammar } from "../../src/timestamps/parse-timestamp.ts";
import { readWeekdayForm } from "../../src/timestamps/read-weekday-form.ts";

const zone = loadZone("Europe/London");
const instants = fc
  .tuple(fc.integer(), fc.nat(999_999_999))
  .map(([seconds, nanos]) => Instant.fromUnix(seconds * 2, nanos));

function outcome(read) {
  try {
    return read();
  } catch (error) {
    return error.name;
  }
}

test.each([
  "Mon, 02 Jan 2006 15:04:05 GMT",
  "Mon, 2 Jan 2006 15:04:05 -0700",
  "Mon, 02 Jan 2006 15:04:05 -0700 (MST)",
  "Mon Jan 02 2006 15:04:05 GMT-0700 (Local Time)",
  "2006-01-02T15:04Z07:00",
  "2006-01-02 15:04",
  "2006-01-02 15:04:05.999-07",
])("the fast path for %s agrees with the grammar", (layout) => {
  const texts = instants.map((instant) => format(instant, layout, { zone }));
  let taken = 0;
  const property = fc.property(
    fc.oneof(texts, mistyped(texts)),
    fc.constantFrom({}, { zone }, { zone: UTC }),
    (text, options) => {
      if (!(readWeekdayForm(text) ?? readYearFirstCommonForm(text))) return;
      taken++;
      expect(
        outcome(() => parseTimestamp(text, options)),
        text,
      ).toEqual(outcome(() => parseByGrammar(text, options)));
    },
  );
  fc.assert(property, { seed: 2006, numRuns: 600 });
  expect(taken).toBeGreaterThan(280);
});

test("the fast paths for Unix times agree with the general ones", () => {
  const property = fc.property(
    instants,
    fc.nat(),
    fc.constantFrom("seconds", "milliseconds", "microseconds", "nanoseconds"),
    (instant, count, unit) => {
      expect(parseUnix(`${formatUnix(instant)}e0`)).toEqual(instant);
      for (const text of [formatUnix(instant, unit), `${count}`, `${count}000000`, `${count}.50`]) {
        expect(outcome(() => parseUnix(text, unit, saturate))).toEqual(
          outcome(() => parseUnix(`${text}e0`, unit, saturate)),
        );
      }
    },
  );
  fc.assert(property, { seed: 2006, numRuns: 300 });
});

test("names that are changed after their first use are checked again", () => {
  const names = { dayPeriods: ["a", "p"] };
  const write = () => format(Instant.fromUnix(0), "PM", { names });
  expect(write()).toBe("a");
  names.dayPeriods[0] = "früh";
  expect(write()).toBe("früh");
  names.dayPeriods.pop();
  expect(write).toThrow("must have 2 names");
});

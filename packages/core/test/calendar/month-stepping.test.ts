import { coptic, hebrew } from "@gotime/calendars";
import { addDate, fromCivil, gregorian, toCivil } from "@gotime/core";
import { monthsBetween, stepMonths } from "@gotime/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";

const uncycled = { ...hebrew, leapMonthCycle: undefined, cycle: undefined };
const numbered = { ...uncycled, monthsBeforeYear: (year) => Math.floor((235 * year - 234) / 19) };
const upTo = (max) => fc.oneof(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -max, max }));

test.each([
  ["twelve months", gregorian, 7e12],
  ["thirteen months", coptic, 7e12],
  ["a cycle of leap months", hebrew, 7e12],
  ["numbered months", numbered, 7e12],
  ["months that must be counted", uncycled, 90_000],
])("with %s, counting months undoes stepping", (_kind, calendar, maxMonths) => {
  const property = fc.property(upTo(3e11), fc.integer({ min: 1, max: 12 }), upTo(maxMonths), (year, month, months) => {
    const [toYear, toMonth] = stepMonths(calendar, year, month, months);
    expect(monthsBetween(calendar, { year, month }, { year: toYear, month: toMonth })).toBe(months);
  });
  fc.assert(property, { seed: 235, numRuns: 200 });
});

test("stepping by monthsBeforeYear lands where the cycle does, after a few questions", () => {
  const property = fc.property(upTo(3e11), upTo(7e12), (year, months) => {
    let questions = 0;
    const monthsInYear = (asked) => {
      questions++;
      return hebrew.monthsInYear(asked);
    };
    expect(stepMonths({ ...numbered, monthsInYear }, year, 7, months)).toEqual(stepMonths(hebrew, year, 7, months));
    expect(questions).toBeLessThan(8);
  });
  fc.assert(property, { seed: 19, numRuns: 500 });
});

test("a missing leap month falls back to the month that leapMonthFallback names", () => {
  const codes = [undefined, "next", "previous"].map((leapMonthFallback) => {
    const options = { calendar: { ...hebrew, leapMonthFallback } };
    return toCivil(addDate(fromCivil({ year: 5784, month: 6, day: 1 }, options), { years: 1 }, options), options);
  });
  expect(codes.map((date) => date.monthCode)).toEqual(["M06", "M06", "M05"]);
});

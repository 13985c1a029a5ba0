import { hebrew } from "@gotime/calendars";
import { addDate, fromCivil, gregorian, Instant, orUndefined, saturate, toCivil } from "@gotime/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { zoneNamed } from "../sample-zones.ts";

const utc = (year, month, day) => fromCivil({ year, month, day });
const zone = zoneNamed("America/New_York");

describe("the end of a month", () => {
  test("is kept by default, carried as in Go, or refused", () => {
    const next = (monthEnd) => addDate(utc(2026, 1, 31), { months: 1 }, { monthEnd });
    expect([next(), next("constrain"), next("carry")]).toEqual([utc(2026, 2, 28), utc(2026, 2, 28), utc(2026, 3, 3)]);
    expect(() => next("reject")).toThrow(new RangeError("month 2 of year 2026 has no day 31: it ends on day 28"));
    expect(() => next("clamp")).toThrow('monthEnd must be one of constrain, carry, reject, got "clamp"');
    expect(addDate(utc(2026, 1, 28), { months: 1 }, { monthEnd: "reject" })).toEqual(utc(2026, 2, 28));
  });

  test("is settled after years and months, and before days", () => {
    expect(addDate(utc(2024, 2, 29), { years: 1, months: 1 })).toEqual(utc(2025, 3, 29));
    expect(addDate(utc(2026, 1, 31), { months: 1, days: 1 })).toEqual(utc(2026, 3, 1));
  });
});

describe("in a zone", () => {
  test("a day keeps the wall clock, and a gap follows the disambiguation", () => {
    const start = fromCivil({ year: 2026, month: 3, day: 7, hour: 2, minute: 30 }, { zone });
    expect(`${addDate(start, { days: 2 }, { zone })}`).toBe("2026-03-09T06:30:00Z");
    expect(`${addDate(start, { days: 1 }, { zone })}`).toBe("2026-03-08T07:30:00Z");
    expect(`${addDate(start, { days: 1 }, { zone, disambiguation: "earlier" })}`).toBe("2026-03-08T06:30:00Z");
  });

  test("adding nothing stays on the later side of a fold", () => {
    const later = fromCivil({ year: 2026, month: 11, day: 1, hour: 1, offset: -18000 }, { zone });
    expect(addDate(later, {}, { zone })).toBe(later);
  });
});

describe("huge spans", () => {
  test("overflow when infinite, and have no answer when infinite both ways", () => {
    expect(addDate(utc(2000, 1, 1), { years: -Infinity }, { overflow: saturate })).toBe(Instant.MIN);
    expect(addDate(utc(2000, 1, 1), { days: Infinity }, { zone, overflow: orUndefined })).toBeUndefined();
    expect(() => addDate(utc(2000, 1, 1), { months: Infinity, days: -Infinity })).toThrow("has no answer");
  });

  test("use the cycle only for years past the range, since nearer ones may depart from it", () => {
    const calendar = { ...gregorian, cycle: { ...gregorian.cycle, days: 146_096 } };
    const moved = addDate(utc(2000, 1, 1), { years: 1e13 + 800, months: -12e13 }, { calendar });
    expect(moved).toEqual(utc(2800, 1, 1));
  });

  test("cancel only in a calendar with a cycle", () => {
    const options = { calendar: { ...gregorian, cycle: undefined }, overflow: saturate };
    const opposed = { years: 10n ** 30n, months: 1n - 12n * 10n ** 30n };
    expect(addDate(utc(2000, 1, 1), opposed)).toEqual(utc(2000, 2, 1));
    expect(() => addDate(utc(2000, 1, 1), opposed, options)).toThrow("calendar gregory needs a cycle");
    expect(addDate(utc(2000, 1, 1), { years: 1e13 }, options)).toBe(Instant.MAX);
    expect(addDate(utc(2000, 1, 1), { months: -1e14 }, options)).toBe(Instant.MIN);
    expect(addDate(utc(2000, 1, 1), { months: 12e11 }, options)).toEqual(utc(1e11 + 2000, 1, 1));
  });
});

describe("with leap months", () => {
  const move = (calendar, [year, month], span, monthEnd) => {
    const start = fromCivil({ year, month, day: 1 }, { calendar });
    const end = toCivil(addDate(start, span, { calendar, monthEnd }), { calendar });
    return [end.year, end.monthCode ?? end.month];
  };
  const uncoded = { ...hebrew, fromEpochDay: (day) => ({ ...hebrew.fromEpochDay(day), monthCode: undefined }) };

  test("years keep the month's identity", () => {
    expect(move(hebrew, [5784, 13], { years: 1 }, "reject")).toEqual([5785, "M12"]);
    expect(move(hebrew, [5783, 12], { years: 1 }, "reject")).toEqual([5784, "M12"]);
    expect(move(hebrew, [5783, 1], { years: 1 }, "reject")).toEqual([5784, "M01"]);
  });

  test("a month that the new year lacks gives way to the one in its place, or is refused", () => {
    expect(move(hebrew, [5784, 6], { years: 1 })).toEqual([5785, "M06"]);
    expect(() => move(hebrew, [5784, 6], { years: 1 }, "reject")).toThrow("5785 has no month M05L in calendar hebrew");
  });

  test("a calendar without month codes keeps the ordinal", () => {
    expect(move(uncoded, [5784, 12], { years: 1 }, "reject")).toEqual([5785, 12]);
    expect(move(uncoded, [5784, 13], { years: 1 })).toEqual([5785, 12]);
    expect(() => move(uncoded, [5784, 13], { years: 1 }, "reject")).toThrow("has no month 13");
  });

  test("months count the leap month, and run into the next year", () => {
    expect([12, 13, 14].map((months) => move(hebrew, [5784, 1], { months }))).toEqual([
      [5784, "M12"],
      [5785, "M01"],
      [5785, "M02"],
    ]);
    const daysInMonth = (year, month) =>
      month > hebrew.monthsInYear(year) ? expect.unreachable() : hebrew.daysInMonth(year, month);
    expect(move({ ...hebrew, daysInMonth }, [5784, 1], { months: 13 })).toEqual([5785, "M01"]);
  });

  test("235 months are 19 years, by either cycle or by counting", () => {
    const counted = { ...hebrew, leapMonthCycle: undefined, cycle: undefined };
    const byCycle = { ...counted, cycle: { years: 19, months: 235, days: 6940 } };
    for (const calendar of [hebrew, counted, byCycle]) {
      expect(move(calendar, [5784, 1], { months: -235 * 400 + 1 })).toEqual([5784 - 19 * 400, "M02"]);
    }
    expect(move(hebrew, [5784, 1], { months: 235e9 })).toEqual([5784 + 19e9, "M01"]);
    expect(() => move(counted, [5784, 1], { months: 100_001 })).toThrow("needs a leapMonthCycle to add over 100000");
  });
});

test("a span holds whole years, months and days alone", () => {
  expect(() => addDate(utc(2000, 1, 1), { hours: 1 })).toThrow(
    new TypeError("span has a time part, but this adds whole dates: use addSpan() on an instant"),
  );
  for (const part of ["years", "months", "days"]) {
    expect(() => addDate(Instant.MAX, { [part]: 1.5 })).toThrow(new RangeError(`${part} must be an integer, got 1.5`));
  }
});

test("the default calendar's fast path agrees with the general one", () => {
  const counts = fc.oneof(fc.integer({ min: -30, max: 30 }), fc.integer());
  const property = fc.property(fc.integer(), counts, counts, (seconds, years, months) => {
    const instant = Instant.fromUnix(seconds);
    expect(addDate(instant, { years, months })).toEqual(addDate(instant, { years, months }, { calendar: gregorian }));
  });
  fc.assert(property, { seed: 2006, numRuns: 1000 });
});

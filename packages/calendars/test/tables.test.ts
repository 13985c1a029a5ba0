import { chinese, dangi, islamicCivil, islamicUmalqura } from "@gotime/calendars";
import { gregorian } from "@gotime/core";
import { describe, expect, test } from "vitest";

describe.each([
  ["chinese", chinese, 1900, 2102],
  ["dangi", dangi, 1900, 2102],
  ["islamic-umalqura", islamicUmalqura, 1300, 1600],
])("the table of %s", (_id, calendar, firstYear, lastYear) => {
  test("joins the rule at both ends: every day follows the one before, in months of 29 or 30 days", () => {
    const faults = [];
    let epochDay = calendar.toEpochDay(firstYear - 20, 1, 1);
    for (let year = firstYear - 20; year <= lastYear + 20; year++) {
      for (let month = 1; month <= calendar.monthsInYear(year); month++) {
        const length = calendar.daysInMonth(year, month);
        if (length !== 29 && length !== 30) faults.push({ year, month, length });
        for (let day = 1; day <= length; day++, epochDay++) {
          const date = calendar.fromEpochDay(epochDay);
          const isSame = date.year === year && date.month === month && date.day === day;
          if (!isSame || calendar.toEpochDay(year, month, day) !== epochDay) faults.push({ year, month, day });
        }
      }
    }
    expect(faults).toEqual([]);
  });
});

test("Umm al-Qura is the tabular calendar outside its table", () => {
  for (const year of [-1e12, 0, 1299, 1601, 1e12]) {
    for (let month = 1; month <= 12; month++) {
      expect(islamicUmalqura.toEpochDay(year, month, 1)).toBe(islamicCivil.toEpochDay(year, month, 1));
    }
  }
});

describe.each([chinese, dangi])("$id", (calendar) => {
  const centuries = [-1e12, -2.9e11, 0, 1850, 2050, 2.9e11, 1e12 - 100];

  test.each(centuries)("has twelve months in order, and one leap month at most, in the century from %i", (first) => {
    const regular = Array.from({ length: 12 }, (_, index) => `M${`${index + 1}`.padStart(2, "0")}`);
    for (let year = first; year < first + 100; year++) {
      const length = calendar.monthsBeforeYear(year + 1) - calendar.monthsBeforeYear(year);
      expect(calendar.monthsInYear(year)).toBe(length);
      const codes = Array.from(
        { length },
        (_, index) => calendar.fromEpochDay(calendar.toEpochDay(year, index + 1, 1)).monthCode,
      );
      const repeats = codes.filter((code, index) => code === `${codes[index - 1]}L`);
      expect([codes.filter((code) => !repeats.includes(code)), repeats.length]).toEqual([regular, length - 12]);
    }
  });

  test.each(centuries)("starts its years between 20 January and 22 February in the century from %i", (first) => {
    for (let year = first; year < first + 100; year++) {
      const daysFromJanuary20 = calendar.toEpochDay(year, 1, 1) - gregorian.toEpochDay(year, 1, 20);
      expect(daysFromJanuary20).toBeGreaterThanOrEqual(0);
      expect(daysFromJanuary20).toBeLessThanOrEqual(33);
    }
  });
});

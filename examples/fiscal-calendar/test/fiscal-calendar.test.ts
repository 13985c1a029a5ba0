import { addDate, fromCivil, Instant, toCivil } from "@gotime/core";
import { format } from "@gotime/format";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { fiscal } from "../fiscal-calendar.ts";
import { yearTable } from "../year-table.ts";

const options = { calendar: fiscal };
const on = (year, month, day) => fromCivil({ year, month, day }, options);

test("a year starts on the Sunday nearest 1 February, and has periods of 4, 4 and 5 weeks", () => {
  for (let year = 1900; year < 2300; year++) {
    const { weekday, yearDay } = toCivil(on(year, 1, 1));
    expect([weekday, Math.abs(yearDay - 32) <= 3]).toEqual([7, true]);
    const weeks = Array.from({ length: 12 }, (_, index) => fiscal.daysInMonth(year, index + 1) / 7);
    expect(weeks.join("")).toMatch(/^44544544544[56]$/);
  }
});

test("the 53rd week goes to the last period", () => {
  expect([yearTable(2023).at(-1), yearTable(2024)[0]]).toEqual([
    "FY2023 P12  2023-12-24 to 2024-02-03  6 weeks",
    "FY2024 P1   2024-02-04 to 2024-03-02  4 weeks",
  ]);
});

test("addDate keeps the day of the period, and constrains it to a shorter one", () => {
  expect(addDate(on(2024, 1, 10), { months: 3 }, options)).toEqual(on(2024, 4, 10));
  expect(addDate(on(2024, 3, 35), { months: 1 }, options)).toEqual(on(2024, 4, 28));
  expect(addDate(on(2023, 12, 42), { years: 1 }, options)).toEqual(on(2024, 12, 35));
});

test("format prints the period's name", () => {
  expect(format(on(2023, 12, 42), "2006 January (Jan) 2", options)).toBe("2023 Period 12 (P12) 42");
});

test("fields round-trip over the whole range", () => {
  const instants = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((seconds) => Instant.fromUnix(seconds));
  const roundTrips = (instant) => fromCivil(toCivil(instant, options), options).equals(instant);
  fc.assert(fc.property(instants, roundTrips), { seed: 445, numRuns: 2000, examples: [[Instant.MIN], [Instant.MAX]] });
});

test("the program prints today and the periods of its year", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  vi.spyOn(Instant, "now").mockReturnValue(fromCivil({ year: 2026, month: 1, day: 15 }));
  await import("../main.ts");
  expect(log.mock.calls.flat()).toEqual([
    "In UTC it is Thursday, day 19 of Period 12, FY2025.",
    "Days left in the quarter: 17.\n",
    yearTable(2025).join("\n"),
  ]);
  vi.restoreAllMocks();
});

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as calendars from "@gotime/calendars";
import { addDate, fromCivil, gregorian, Instant, toCivil } from "@gotime/core";
import { format } from "@gotime/format";
import { describe, expect, test } from "vitest";
import { binary } from "../../../integration/test/built-packages.ts";

const node = binary("node");
const script = fileURLToPath(new URL("temporal-answers.mjs", import.meta.url));

const midnight = (epochDay) => Instant.fromUnix(epochDay * 86_400);
const newYear = (year) => gregorian.toEpochDay(year, 1, 1);

/** The inputs from `first` to `last` on which `ours` is not what Temporal says. */
function differences(question, calendar, first, last, ours, spans = []) {
  const argv = [script, question, calendar.id, first, last, JSON.stringify(spans)].map(String);
  const answers = JSON.parse(execFileSync(node, argv, { encoding: "utf8", maxBuffer: 2 ** 28 }));
  expect(answers).toHaveLength(last - first + 1);
  return answers.flatMap((temporal, index) => {
    const gotime = ours(first + index);
    return gotime === temporal ? [] : [{ input: first + index, temporal, gotime }];
  });
}

const SPANS = [
  { years: 1 },
  { years: -1 },
  { months: 1 },
  { months: -1 },
  { years: 3 },
  { years: 1, months: 1 },
  { years: -2, months: -7, days: -40 },
  { months: 25, days: 1 },
  { months: 1300 },
  { months: -5000 },
  { years: 150 },
  { years: -333, months: -1 },
];

/** Where each of the spans leads from a day, constrained and rejected. */
function sumsFrom(calendar, epochDay) {
  function sum(span, monthEnd) {
    try {
      return Number(addDate(midnight(epochDay), span, { calendar, monthEnd }).unixSeconds / 86_400n);
    } catch (error) {
      return error.name;
    }
  }
  return SPANS.flatMap((span) => [sum(span, "constrain"), sum(span, "reject")]).join();
}

const shared = [gregorian, ...Object.values(calendars)].filter(({ id }) => id !== "julian");

describe.each(shared)("$id agrees with native Temporal", (calendar) => {
  function fields(epochDay) {
    const civil = toCivil(midnight(epochDay), { calendar });
    if (!fromCivil(civil, { calendar }).equals(midnight(epochDay))) return "fromCivil gave another day";
    const { year, month, day, monthCode, era, eraYear, yearDay } = civil;
    const lengths = [calendar.daysInMonth(year, month), calendar.monthsInYear(year)];
    return [year, month, day, monthCode, era, eraYear, yearDay, ...lengths].join();
  }

  test("on every day from 1750 to 2250", () => {
    expect(differences("fields", calendar, newYear(1750), newYear(2251) - 1, fields).slice(0, 5)).toEqual([]);
  });

  test("on every day around its own year 0", () => {
    const [first, last] = [calendar.toEpochDay(-10, 1, 1), calendar.toEpochDay(10, 1, 1)];
    expect(differences("fields", calendar, first, last, fields).slice(0, 5)).toEqual([]);
  });

  test("on the start of every year within ±260,000", () => {
    const start = (year) => calendar.toEpochDay(year, 1, 1);
    expect(differences("years", calendar, -260_000, 260_000, start).slice(0, 5)).toEqual([]);
  });

  test("on adding years, months and days, constrained and rejected", () => {
    const sums = (day) => sumsFrom(calendar, day);
    expect(differences("sums", calendar, newYear(2020), newYear(2028) - 1, sums, SPANS).slice(0, 5)).toEqual([]);
  });

  test("on the month names that format prints", () => {
    const names = (epochDay) => format(midnight(epochDay), "January|Jan", { calendar });
    expect(differences("names", calendar, newYear(2023), newYear(2026) - 1, names).slice(0, 5)).toEqual([]);
  });
});

describe.each([calendars.chinese, calendars.dangi])("the leap months of $id agree with native Temporal", (calendar) => {
  function months(year) {
    return Array.from({ length: calendar.monthsInYear(year) }, (_, index) => {
      const start = calendar.toEpochDay(year, index + 1, 1);
      return `${calendar.fromEpochDay(start).monthCode} ${start}`;
    }).join();
  }

  test.each([-260_000, 0, 259_000])("on every month of a thousand years from %i", (first) => {
    expect(differences("months", calendar, first, first + 999, months).slice(0, 5)).toEqual([]);
  });

  test("on adding to the last day of every month of the table, and beyond both its ends", () => {
    const sums = (year) =>
      Array.from({ length: calendar.monthsInYear(year) }, (_, index) =>
        sumsFrom(calendar, calendar.toEpochDay(year, index + 1, calendar.daysInMonth(year, index + 1))),
      ).join();
    expect(differences("monthEndSums", calendar, 1850, 2150, sums, SPANS).slice(0, 5)).toEqual([]);
  });
});

test("the committed tables are what the script writes", () => {
  const folder = mkdtempSync(join(tmpdir(), "gotime-tables-"));
  const read = (from) => readdirSync(from).map((file) => [file, readFileSync(join(from, file), "utf8")]);
  try {
    execFileSync(node, [fileURLToPath(new URL("../scripts/generate.mjs", import.meta.url)), folder]);
    expect(read(folder)).toEqual(read(fileURLToPath(new URL("../src/tables", import.meta.url))));
  } finally {
    rmSync(folder, { recursive: true });
  }
});

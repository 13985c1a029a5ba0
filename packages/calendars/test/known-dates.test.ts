import * as calendars from "@gotime/calendars";
import { fromCivil, toCivil } from "@gotime/core";
import { expect, test } from "vitest";

const byName = { ...calendars };
const { julian, persian, hebrew } = calendars;
const date = ([year, month, day]) => ({ year, month, day });

test.each([
  // The first day of the Julian Day count.
  ["julian", [-4713, 11, 24], [-4712, 1, 1], "M01 bce 4713"],
  // The Ides of March, 44 BCE.
  ["julian", [-43, 3, 13], [-43, 3, 15], "M03 bce 44"],
  ["julian", [0, 12, 30], [1, 1, 1], "M01 ce 1"],
  ["julian", [200, 3, 1], [200, 3, 1], "M03 ce 200"],
  // The last Julian days of Rome, Britain and Russia.
  ["julian", [1582, 10, 14], [1582, 10, 4], "M10 ce 1582"],
  ["julian", [1752, 9, 13], [1752, 9, 2], "M09 ce 1752"],
  ["julian", [1918, 2, 13], [1918, 1, 31], "M01 ce 1918"],
  ["julian", [1900, 3, 13], [1900, 2, 29], "M02 ce 1900"],
  // Orthodox Christmas moves to 8 January in 2101.
  ["julian", [2100, 1, 7], [2099, 12, 25], "M12 ce 2099"],
  ["julian", [2101, 1, 8], [2100, 12, 25], "M12 ce 2100"],
  ["buddhist", [2024, 2, 29], [2567, 2, 29], "M02 be 2567"],
  ["buddhist", [-544, 6, 1], [-1, 6, 1], "M06 be -1"],
  ["roc", [1912, 1, 1], [1, 1, 1], "M01 roc 1"],
  ["roc", [1911, 12, 31], [0, 12, 31], "M12 broc 1"],
  ["japanese", [0, 12, 31], [0, 12, 31], "M12 bce 1"],
  ["japanese", [1872, 12, 31], [1872, 12, 31], "M12 ce 1872"],
  ["japanese", [1873, 1, 1], [1873, 1, 1], "M01 meiji 6"],
  ["japanese", [1912, 7, 29], [1912, 7, 29], "M07 meiji 45"],
  ["japanese", [1912, 7, 30], [1912, 7, 30], "M07 taisho 1"],
  ["japanese", [1926, 12, 25], [1926, 12, 25], "M12 showa 1"],
  ["japanese", [1989, 1, 7], [1989, 1, 7], "M01 showa 64"],
  ["japanese", [2019, 4, 30], [2019, 4, 30], "M04 heisei 31"],
  ["japanese", [2019, 5, 1], [2019, 5, 1], "M05 reiwa 1"],
  ["indian", [1957, 3, 22], [1879, 1, 1], "M01 shaka 1879"],
  ["indian", [2024, 4, 20], [1946, 1, 31], "M01 shaka 1946"],
  ["persian", [1979, 2, 11], [1357, 11, 22], "M11 ap 1357"],
  ["persian", [2025, 3, 20], [1403, 12, 30], "M12 ap 1403"],
  ["coptic", [2023, 9, 11], [1739, 13, 6], "M13 am 1739"],
  ["ethiopic", [2007, 9, 12], [2000, 1, 1], "M01 am 2000"],
  ["ethiopic", [7, 8, 28], [0, 1, 1], "M01 aa 5500"],
  ["islamicCivil", [622, 7, 19], [1, 1, 1], "M01 ah 1"],
  ["islamicCivil", [622, 7, 18], [0, 12, 29], "M12 bh 1"],
  ["islamicTabular", [622, 7, 18], [1, 1, 1], "M01 ah 1"],
  ["islamicTabular", [2024, 3, 25], [1445, 9, 16], "M09 ah 1445"],
  ["ethiopicAmeteAlem", [2007, 9, 12], [7500, 1, 1], "M01 aa 7500"],
  ["islamicUmalqura", [2021, 11, 11], [1443, 4, 6], "M04 ah 1443"],
  // The first and last days of its table.
  ["islamicUmalqura", [1882, 11, 12], [1300, 1, 1], "M01 ah 1300"],
  ["islamicUmalqura", [2174, 11, 25], [1600, 12, 30], "M12 ah 1600"],
  ["hebrew", [-3760, 9, 7], [1, 1, 1], "M01 am 1"],
  ["hebrew", [1948, 5, 14], [5708, 9, 5], "M08 am 5708"],
  ["hebrew", [2024, 2, 10], [5784, 6, 1], "M05L am 5784"],
  ["hebrew", [2024, 3, 24], [5784, 7, 14], "M06 am 5784"],
  ["hebrew", [2025, 3, 14], [5785, 6, 14], "M06 am 5785"],
])("%s: Gregorian %j is %j, %s", (name, gregorianDate, ownDate, labels) => {
  const calendar = byName[name];
  const instant = fromCivil(date(gregorianDate));
  const { year, month, day, monthCode, era, eraYear } = toCivil(instant, { calendar });
  expect([[year, month, day], `${monthCode} ${era} ${eraYear}`]).toEqual([ownDate, labels]);
  expect(fromCivil(date(ownDate), { calendar })).toEqual(instant);
});

test.each([
  // New years at which the new moon is minutes from midnight in Beijing.
  ["chinese", [2027, 2, 6], [2027, 1, 1], "M01"],
  ["chinese", [2030, 2, 3], [2030, 1, 1], "M01"],
  ["dangi", [2027, 2, 7], [2027, 1, 1], "M01"],
  ["chinese", [2023, 3, 22], [2023, 3, 1], "M02L"],
  ["chinese", [2033, 12, 22], [2033, 12, 1], "M11L"],
  // Korea's leap month of 2012 came a month before China's.
  ["chinese", [2012, 5, 21], [2012, 5, 1], "M04L"],
  ["dangi", [2012, 4, 21], [2012, 4, 1], "M03L"],
])("%s: Gregorian %j is %j, %s, in no era", (name, gregorianDate, ownDate, monthCode) => {
  const calendar = byName[name];
  const instant = fromCivil(date(gregorianDate));
  expect(calendar.fromEpochDay(instant.epochDay)).toStrictEqual({ ...date(ownDate), monthCode });
  expect(fromCivil(date(ownDate), { calendar })).toEqual(instant);
});

test("a Julian year has a leap day whenever four divides it", () => {
  for (let year = -801; year <= 2401; year++) expect(julian.daysInMonth(year, 2)).toBe(year % 4 === 0 ? 29 : 28);
});

test("the Persian leap day follows the equinox where the 33-year rule first misses it", () => {
  expect([1502, 1503, 1535, 1536].map((year) => persian.daysInMonth(year, 12))).toEqual([29, 30, 30, 29]);
});

test("every year of the Hebrew cycle has one of the six lawful lengths", () => {
  const lengths = new Set();
  for (let year = 1; year <= hebrew.cycle.years; year++) {
    lengths.add(hebrew.toEpochDay(year + 1, 1, 1) - hebrew.toEpochDay(year, 1, 1));
  }
  expect([...lengths].sort()).toEqual([353, 354, 355, 383, 384, 385]);
});

test.each([
  ["julian", 2024, 9, "September", "Sep"],
  ["islamicCivil", 1445, 9, "Ramadan", "Ram."],
  ["ethiopic", 2016, 13, "Pagumen", "Pagumen"],
  ["chinese", 2023, 3, "Second Monthbis", "Mo2bis"],
  ["chinese", 2023, 13, "Twelfth Month", "Mo12"],
  ["hebrew", 5784, 6, "Adar I", "Adar I"],
  ["hebrew", 5784, 7, "Adar II", "Adar II"],
  ["hebrew", 5784, 13, "Elul", "Elul"],
  ["hebrew", 5785, 6, "Adar", "Adar"],
])("%s names year %i, month %i", (name, year, month, long, short) => {
  expect(["long", "short"].map((width) => byName[name].monthName(year, month, width))).toEqual([long, short]);
});

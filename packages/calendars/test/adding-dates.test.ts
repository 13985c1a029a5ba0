import { chinese, coptic, hebrew, islamicCivil, persian } from "@gotime/calendars";
import { addDate, fromCivil, toCivil } from "@gotime/core";
import { expect, test } from "vitest";

function add(calendar, [year, month, day], span, monthEnd) {
  const start = fromCivil({ year, month, day }, { calendar });
  const end = toCivil(addDate(start, span, { calendar, monthEnd }), { calendar });
  return `${end.year} ${end.monthCode} ${end.day}`;
}

test("adding years keeps the month when a leap month moves its number", () => {
  expect(add(hebrew, [5784, 8, 15], { years: 1 })).toBe("5785 M07 15");
  expect(add(hebrew, [5783, 6, 14], { years: 1 })).toBe("5784 M06 14");
  expect(add(hebrew, [5784, 13, 29], { years: -1 })).toBe("5783 M12 29");
  expect(add(hebrew, [5784, 6, 30], { years: 3 }, "reject")).toBe("5787 M05L 30");
});

test("a leap month that the new year lacks becomes Adar, or is rejected", () => {
  expect(add(hebrew, [5784, 6, 30], { years: 1 })).toBe("5785 M06 29");
  expect(add(hebrew, [5784, 6, 30], { years: 1 }, "carry")).toBe("5785 M07 1");
  expect(() => add(hebrew, [5784, 6, 1], { years: 1 }, "reject")).toThrow("year 5785 has no month M05L");
});

test("a Chinese leap month that the new year lacks becomes the month that it repeats, or is rejected", () => {
  const leapMonth = fromCivil({ year: 2023, month: 3, day: 22 });
  expect(addDate(leapMonth, { years: 1 }, { calendar: chinese }).toString()).toBe("2024-03-10T00:00:00Z");
  // 2025 repeats its sixth month, and 2023 has had its leap month by then.
  expect(add(chinese, [2025, 7, 1], { years: -2 })).toBe("2023 M06 1");
  expect(add(chinese, [2023, 3, 1], { years: 19 }, "reject")).toBe("2042 M02L 1");
  expect(() => add(chinese, [2023, 3, 1], { years: 1 }, "reject")).toThrow("year 2024 has no month M02L");
});

test("huge parts of opposite signs are refused in the Chinese calendar, which has no cycle", () => {
  expect(() => add(chinese, [2023, 1, 1], { years: 1e13, months: -1.2e14 })).toThrow("calendar chinese needs a cycle");
});

test("adding months counts leap months and thirteenth months", () => {
  expect(add(hebrew, [5784, 5, 1], { months: 1 })).toBe("5784 M05L 1");
  expect(add(hebrew, [5784, 1, 1], { months: 235 * 1e9 })).toBe("19000005784 M01 1");
  expect(add(chinese, [2023, 2, 1], { months: 1 })).toBe("2023 M02L 1");
  expect(add(chinese, [2023, 1, 1], { months: 13 })).toBe("2024 M01 1");
  expect(add(coptic, [1740, 1, 1], { months: 13 })).toBe("1741 M01 1");
});

test("a day that the new month lacks follows monthEnd", () => {
  expect(add(coptic, [1740, 12, 30], { months: 1 })).toBe("1740 M13 5");
  expect(add(coptic, [1740, 12, 30], { months: 1 }, "carry")).toBe("1741 M01 25");
  expect(add(persian, [1403, 12, 30], { years: 1 })).toBe("1404 M12 29");
  expect(() => add(islamicCivil, [1445, 1, 30], { months: 1 }, "reject")).toThrow("has no day 30");
});

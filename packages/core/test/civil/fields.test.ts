import { expect, test } from "vitest";
import { readDateFields, readTimeFields } from "../../src/civil/fields.ts";

test.each([2024, 1e20, -1e20])("the year %d has no month 0 and no day 0", (year) => {
  expect(() => readDateFields("fields", { year, month: 0, day: 1 })).toThrow(/^month must be/);
  expect(() => readDateFields("fields", { year, month: 1, day: 0 })).toThrow(/^day must be/);
});

test.each([
  ["hour", 23],
  ["minute", 59],
  ["second", 59],
  ["millisecond", 999],
  ["microsecond", 999],
  ["nanosecond", 999_999_999],
])("%s runs from 0 to %i", (name, max) => {
  expect(readTimeFields({ [name]: 0 })).toEqual({ secondOfDay: 0, nanosecond: 0 });
  expect(() => readTimeFields({ [name]: max })).not.toThrow();
  for (const value of [-1, max + 1]) expect(() => readTimeFields({ [name]: value })).toThrow(`${name} must be`);
});

test("a unit of the fraction that is left out is zero", () => {
  expect(readTimeFields({ millisecond: 1 }).nanosecond).toBe(1_000_000);
  expect(readTimeFields({ microsecond: 1 }).nanosecond).toBe(1000);
});

test("beside a larger unit, nanosecond ends at 999", () => {
  expect(readTimeFields({ millisecond: 1, nanosecond: 999 }).nanosecond).toBe(1_000_999);
  expect(() => readTimeFields({ millisecond: 1, nanosecond: 1000 })).toThrow("nanosecond beside millisecond");
});

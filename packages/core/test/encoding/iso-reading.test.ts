import { expect, test } from "vitest";
import { pad } from "../../src/encoding/digits.ts";
import { readIsoClock, readIsoDate, readOffset, yearOfDigits } from "../../src/encoding/iso-reading.ts";

const clockOf = (text) => readIsoClock(text, 0, text.length);
const offsetOf = (text, slack = 0) => readOffset(text, 0, text.length, text.includes(":"), slack);

/** The text with each of its characters in turn replaced by one that stands just outside the digits in ASCII. */
const spoilt = (text) =>
  [...text]
    .flatMap((_, index) => ["/", ":"].map((char) => text.slice(0, index) + char + text.slice(index + 1)))
    .filter((other) => other !== text);

test.each([1900, 2000, 2023, 2024])("the dates of %i are read, and no month or day beside them", (year) => {
  for (let month = 0; month <= 13; month++) {
    for (let day = 0; day <= 32; day++) {
      const text = `${year}-${pad(month)}-${pad(day)}`;
      const date = new Date(Date.UTC(year, month - 1, day));
      expect(readIsoDate(text), text).toEqual(date.toISOString().startsWith(text) ? { year, month, day } : undefined);
    }
  }
});

test("a clock runs from 00:00:00 to 23:59:59", () => {
  expect(["00:00", "00:00:00", "23:59", "23:59:59"].map(clockOf)).toEqual([0, 0, 86_340, 86_399]);
  for (const text of ["24:00", "00:60", "00:00:60", "00:00:", "00:00:0"]) expect(clockOf(text), text).toBe(-1);
});

test.each([
  ["-23:59:59", 0, -86_399],
  ["+24:00:00", 0, "hour"],
  ["+00:60:00", 0, "minute"],
  ["+00:00:60", 0, "second"],
  ["+24:60:60", 1, 90_060],
  ["+250000", 1, "hour"],
  ["+256100", 1, "minute"],
  ["+256161", 1, "second"],
  ["+x061", 1, "shape"],
  ["+00x061", 1, "shape"],
  ["+070", 0, "shape"],
])("the offset %s with a slack of %i gives %j", (text, slack, expected) => {
  expect(offsetOf(text, slack)).toBe(expected);
});

test("every character of a date, a clock and an offset is checked", () => {
  for (const text of spoilt("2011-01-11")) expect(readIsoDate(text), text).toBeUndefined();
  for (const text of spoilt("11:11:11")) expect(clockOf(text), text).toBe(-1);
  for (const text of spoilt("+11:11:11")) expect(offsetOf(text), text).toBe("shape");
});

test("a year BC starts at 1 and has no sign", () => {
  expect([yearOfDigits(0, 1, true), yearOfDigits(0, 0, true), yearOfDigits(-1, 1, true)]).toEqual([
    0,
    undefined,
    undefined,
  ]);
});

import { fromCivil, UTC } from "@gotime/core";
import { format, parse } from "@gotime/format";
import { expect, test } from "vitest";

test.each([
  [-1, "01"],
  [-99, "99"],
  [-401, "01"],
])("the two-digit form of the year %i drops its sign", (year, text) => {
  expect(format(fromCivil({ year, month: 1, day: 1 }), "06")).toBe(text);
});

test("an error never points into the middle of a character", () => {
  expect(() => parse("1月", "5日", { zone: UTC })).toThrow(expect.objectContaining({ index: 1 }));
  expect(() => parse("1😀", "5😁", { zone: UTC })).toThrow(expect.objectContaining({ index: 1 }));
});

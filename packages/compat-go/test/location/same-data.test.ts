import { expect, test } from "vitest";
import { haveSameData } from "../../src/location/same-data.ts";

const original = { name: "CET", zone: { offset: 3600, periods: [1, 2] } };

test("a deep clone has the same data", () => {
  expect(haveSameData(structuredClone(original), original)).toBe(true);
});

test.each([{ ...original, name: "WAT" }, { ...original, zone: { offset: 3600, periods: [1, 3] } }, { name: "CET" }])(
  "one difference is enough: %j",
  (other) => {
    expect(haveSameData(other, original)).toBe(false);
  },
);

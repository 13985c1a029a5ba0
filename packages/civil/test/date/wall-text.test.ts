import { CivilDate, CivilDateTime } from "@gotime/civil";
import { expect, test } from "vitest";

test.each(["2024", "+012024", "-0001"])("a date in the year %s keeps within its month and year", (year) => {
  for (const [monthAndDay, reason] of [
    ["01-00", "the month has 31 days"],
    ["01-32", "the month has 31 days"],
    ["04-31", "the month has 30 days"],
    ["00-01", "there is no month 0"],
    ["13-01", "there is no month 13"],
  ]) {
    expect(() => CivilDate.from(`${year}-${monthAndDay}`)).toThrow(reason);
    expect(() => CivilDateTime.from(`${year}-${monthAndDay}T12:00`)).toThrow(reason);
  }
  expect(CivilDate.from(`${year}-01-01`)).toMatchObject({ year: Number(year), month: 1, day: 1 });
  expect(CivilDate.from(`${year}-12-31`)).toMatchObject({ year: Number(year), month: 12, day: 31 });
});

test("only a T or a space parts a date from its time", () => {
  for (const mark of "Tt ") expect(`${CivilDateTime.from(`2024-03-04${mark}05:06`)}`).toBe("2024-03-04T05:06:00");
  for (const mark of "_-:0") expect(() => CivilDateTime.from(`2024-03-04${mark}05:06`)).toThrow("write it like");
});

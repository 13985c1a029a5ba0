import { CivilDateTime, TimeOfDay } from "@gotime/civil";
import { between, Duration } from "@gotime/duration";
import { format, RFC1123, RFC3339 } from "@gotime/format";
import { loadZone } from "@gotime/zones";
import { expect, test } from "vitest";
import { addOpenTime, nextOpen } from "../business-hours.ts";

const zone = loadZone("America/New_York");
const open = (weekdays, opens, closes) => ({
  zone,
  weekdays,
  opens: TimeOfDay.from(opens),
  closes: TimeOfDay.from(closes),
});
const office = open([1, 2, 3, 4, 5], "09:00", "17:00");
const local = (text) => CivilDateTime.from(text).toInstant({ zone });

test("the weekend on which the clocks go forward is an hour short", () => {
  const closed = local("2026-03-06 17:00");
  const opening = nextOpen(office, closed);
  expect(format(opening, RFC1123, { zone })).toBe("Mon, 09 Mar 2026 09:00:00 EDT");
  expect(`${between(closed, opening)}`).toBe("63h0m0s");
  expect(nextOpen(office, opening).equals(opening)).toBe(true);
});

test.each([
  ["2026-03-06 15:00:00", 2, "2026-03-06T17:00:00-05:00"],
  ["2026-03-06 15:00:00", 4, "2026-03-09T11:00:00-04:00"],
  ["2026-10-30 15:00:00", 4, "2026-11-02T11:00:00-05:00"],
  ["2026-10-31 12:00:00", 41, "2026-11-09T10:00:00-05:00"],
])("from %s, %i open hours end at %s", (from, hours, due) => {
  expect(format(addOpenTime(office, local(from), Duration.hours(hours)), RFC3339, { zone })).toBe(due);
});

test("a Sunday that is open throughout can have 25 hours", () => {
  const due = addOpenTime(open([7], "00:00", "00:00"), local("2026-10-30"), Duration.hours(25));
  expect(due).toEqual(local("2026-11-02"));
});

test("a night shift is still open after midnight", () => {
  const saturday = local("2026-03-07 01:00");
  expect(nextOpen(open([5], "22:00", "06:00"), saturday)).toEqual(saturday);
});

test("refuses hours that never open", () => {
  expect(() => nextOpen({ ...office, weekdays: [] }, local("2026-03-06"))).toThrow("never open");
});

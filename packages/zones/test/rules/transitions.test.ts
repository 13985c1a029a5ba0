import { Instant, UTC } from "@gotime/core";
import { embeddedSource, nextTransition, parseTzif, previousTransition } from "@gotime/zones";
import { expect, test } from "vitest";
import { at } from "../periods.ts";
import { tzif } from "../sample-files.ts";

const berlin = embeddedSource.load("Europe/Berlin");

test("a transition is neither after nor before itself", () => {
  const spring = at("2024-03-31T01:00Z");
  expect(nextTransition(spring, berlin)).toEqual(at("2024-10-27T01:00Z"));
  expect(previousTransition(spring, berlin)).toEqual(at("2023-10-29T01:00Z"));
  expect(nextTransition(Instant.fromUnix(spring.unixSeconds, -1), berlin)).toEqual(spring);
  expect(previousTransition(Instant.fromUnix(spring.unixSeconds, 1), berlin)).toEqual(spring);
});

test("there is none past the first or the last", () => {
  expect(previousTransition(at("1800-01-01"), berlin)).toBeUndefined();
  expect(previousTransition(Instant.MIN, berlin)).toBeUndefined();
  expect(nextTransition(Instant.MAX, berlin)).toBeUndefined();
  expect(nextTransition(Instant.MIN, UTC)).toBeUndefined();
  expect(previousTransition(Instant.MAX, embeddedSource.load("Asia/Tokyo"))).toEqual(at("1951-09-08T15:00Z"));
});

test("a transition that changes nothing is skipped, and one that changes only the name counts", () => {
  const zone = parseTzif(
    "Test",
    tzif({
      types: [
        [0, "A"],
        [0, "B"],
      ],
      transitions: [
        [10, 0],
        [20, 1],
        [30, 1],
      ],
    }),
  );
  expect(nextTransition(Instant.MIN, zone)).toEqual(Instant.fromUnix(20));
  expect(previousTransition(Instant.MAX, zone)).toEqual(Instant.fromUnix(20));
  expect(nextTransition(Instant.fromUnix(20), zone)).toBeUndefined();
});

test("a zone whose periods never move on is an error, not a hang", () => {
  const period = { ...UTC.periodAt(Instant.MIN), start: Instant.fromUnix(0), end: Instant.fromUnix(9) };
  const stuck = { name: "Stuck", periodAt: () => period };
  for (const find of [nextTransition, previousTransition]) {
    expect(() => find(Instant.fromUnix(5), stuck)).toThrow("zone Stuck gave a period that does not hold");
    expect(() => find(berlin, Instant.MIN)).toThrow(/^instant must be an Instant/);
    expect(() => find(Instant.MIN, "Europe/Berlin")).toThrow(/^zone must be a Zone/);
  }
});

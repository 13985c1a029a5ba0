import { roundTo, startOf, startOfNext } from "@gotime/civil";
import { Instant } from "@gotime/core";
import { embeddedSource } from "@gotime/zones";
import { expect, test } from "vitest";

const END = Instant.fromUnix(2_208_988_800);
const STEPS = [
  ["second", 20, 20],
  ["minute", 15, 900],
  ["minute", 20, 1200],
  ["hour", 1, 3600],
  ["hour", 2, 7200],
  ["hour", 6, 21600],
  ["hour", 24, 86400],
  ["day", 1],
  ["month", 2],
];

/** The identity that fails at an instant, if any does. */
function faultAt(instant, zone, [unit, step, length]) {
  const options = { zone, step };
  const [start, end] = [startOf(instant, unit, options), startOfNext(instant, unit, options)];
  if (start.isAfter(instant) || !end.isAfter(instant)) return "start <= t < end";
  if (!startOf(start, unit, options).equals(start)) return "a start is its own start";
  // A midnight that clocks show for the second time ends one day, though the next has already started.
  const stays =
    start.equals(instant) || startOfNext(Instant.fromUnixNano(instant.unixNano - 1n), unit, options).equals(instant);
  const isNearerStart = instant.unixNano - start.unixNano < end.unixNano - instant.unixNano;
  if (!roundTo(instant, unit, options).equals(stays ? instant : isNearerStart ? start : end)) return "nearest";
  if (!roundTo(instant, unit, { ...options, direction: "up" }).equals(stays ? instant : end)) return "up";
  if (!roundTo(end, unit, { ...options, direction: "up" }).equals(end)) return "an end stays";
  if (length === undefined) return undefined;
  if (!startOf(end, unit, options).equals(end) || !startOfNext(start, unit, options).equals(end))
    return "steps tile time";
  const wall = (at) => Number(at.unixSeconds) + zone.periodAt(at).offset;
  const stepOf = (at) => Math.floor(wall(at) / length);
  const jumpsIn = stepOf(Instant.fromUnixNano(start.unixNano - 1n)) !== stepOf(start);
  return (wall(start) % length === 0 || jumpsIn) && stepOf(start) === stepOf(instant)
    ? undefined
    : "the rule for a start";
}

test("steps and rounding keep their identities around every transition of every zone, to 2040", () => {
  const faults = [];
  let transitions = 0;
  for (const name of embeddedSource.names()) {
    const zone = embeddedSource.load(name);
    for (let change = zone.periodAt(Instant.MIN).end; change.isBefore(END); change = zone.periodAt(change).end) {
      transitions++;
      for (const seconds of [-3601n, -1n, 0n, 1800n]) {
        const instant = Instant.fromUnix(change.unixSeconds + seconds);
        for (const step of STEPS) {
          const fault = faultAt(instant, zone, step);
          if (fault) faults.push(`${name} ${instant} ${step}: ${fault}`);
        }
      }
    }
  }
  expect(faults.slice(0, 10)).toEqual([]);
  expect(transitions).toBeGreaterThan(30_000);
});

// Seeded values to send through other programs.

import { fixedZone, Instant, UTC } from "@gotime/core";
import { Duration } from "@gotime/duration";
import { parseTimestamp } from "@gotime/format";
import type { Random } from "../../../conformance/src/random.ts";
import { zoneNamed } from "../../../packages/core/test/sample-zones.ts";

export const at = (text: string) => parseTimestamp(text).instant;
export const times = <T>(count: number, make: () => T): T[] => Array.from({ length: count }, make);

/** With offsets that have seconds, half and quarter hours, and a lost day. */
export const ZONE_NAMES = [
  "America/New_York",
  "Africa/Monrovia",
  "Asia/Kathmandu",
  "Australia/Lord_Howe",
  "Pacific/Apia",
];

/** An instant from `first` up to `last`, with no more than `decimals` in its fraction. Half are of our own centuries. */
export function instantBetween(random: Random, first: string, last: string, decimals = 9) {
  const [from, to] = [first, last].map((text) => at(text).unixSeconds);
  const anywhere = from + ((to - from) * random.big(0, 2 ** 32 - 1)) / 2n ** 32n;
  const recent = 2n * random.big(-2e9, 2e9);
  const seconds = random.oneIn(2) && recent >= from && recent < to ? recent : anywhere;
  const nanos = Number(random.digits(0, decimals).padEnd(9, "0"));
  return Instant.fromUnix(seconds, nanos);
}

/** A zone whose offset is whole minutes. */
export const minuteZone = (random: Random) => (random.oneIn(5) ? UTC : fixedZone(random.int(-720, 840) * 60));

export const anyZone = (random: Random) => (random.oneIn(4) ? minuteZone(random) : zoneNamed(random.pick(ZONE_NAMES)));

/** A Duration of any size and sign, cut to a multiple of `unitNanos`. */
export const durationIn = (random: Random, unitNanos = 1n) =>
  Duration.nanoseconds((random.sized(64) / unitNanos) * unitNanos);

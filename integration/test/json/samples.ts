// Seeded values of each kind that has a JSON codec, with its bounds and years BC.

import { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
import { Instant } from "@gotime/core";
import { Duration } from "@gotime/duration";
import { Random } from "../../../conformance/src/random.ts";
import { at, durationIn, instantBetween, times } from "../text/samples.ts";

const random = new Random(32);
const finite = [
  ...["2024-03-10T02:30:00.000000001Z", "1970-01-01T00Z", "0044-03-15 12:00:00+00 BC"].map(at),
  ...times(40, () => instantBetween(random, "-999999-01-01T00Z", "+999999-01-01T00Z")),
];
const instants = [...finite, Instant.MIN, Instant.MAX];

export const SAMPLES = {
  instant: instants,
  date: instants.map((instant) => CivilDate.at(instant)),
  time: finite.map((instant) => TimeOfDay.at(instant)),
  dateTime: instants.map((instant) => CivilDateTime.at(instant)),
  duration: [
    Duration.MIN,
    Duration.MAX,
    Duration.ZERO,
    Duration.nanoseconds(1500),
    ...times(40, () => durationIn(random)),
  ],
};

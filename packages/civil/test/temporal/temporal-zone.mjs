// Zones made of Temporal's own data, so that a newer release of gotime's is no difference.

import { Instant } from "@gotime/core";

const [FIRST_YEAR, LAST_YEAR] = [1800, 2100];

const firstTimeIn = (name) => new Temporal.PlainDate(FIRST_YEAR, 1, 1).toZonedDateTime(name);

export function transitionsOf(name) {
  const transitions = [];
  let time = firstTimeIn(name).getTimeZoneTransition("next");
  for (; time !== null && time.year <= LAST_YEAR; time = time.getTimeZoneTransition("next")) transitions.push(time);
  return transitions;
}

/** It is right up to `LAST_YEAR`. */
export function zoneOfTemporal(name) {
  const transitions = transitionsOf(name);
  const edges = [Instant.MIN, ...transitions.map((time) => Instant.fromUnixNano(time.epochNanoseconds)), Instant.MAX];
  const periods = [firstTimeIn(name), ...transitions].map((time, index) => ({
    offset: time.offsetNanoseconds / 1e9,
    abbreviation: time.offset,
    isDst: false,
    start: edges[index],
    end: edges[index + 1],
  }));
  return { name, periodAt: (instant) => periods.findLast(({ start }) => !start.isAfter(instant)) };
}

import { type Kinds, words } from "./kinds.ts";

const between =
  (min: number, max: number): Kinds[string] =>
  (random) =>
    String(random.int(min, max));

export const NUMBER_KINDS: Kinds = {
  small: between(-50, 50),
  integer: words("$small $small $small $small $small 0 -0 1 $bigint $safeInteger"),
  safeInteger: (random) => String(random.sized(53)),
  bigint: (random) => `${random.oneIn(2) ? random.int(-50, 50) : random.int64()}n`,
  number: words("$integer $integer $small.5 $small.001 1e-9 1e21 Infinity NaN"),
  instantNanos: (random) => `${random.oneIn(6) ? random.farInstant() : random.instant()}n`,
  durationNanos: (random) => `${random.oneIn(3) ? random.unit() : random.duration()}n`,
  /** From 1973, since when every zone here has been a whole number of minutes from UTC. */
  recentSeconds: between(1e8, 2 ** 31),
  /** Within two hours of a change of the clocks in Berlin, New York, Havana or Apia. */
  changeSeconds: (random) => {
    const change = random.pick([1711846800, 1729990800, 1710054000, 1730613600, 1710046800, 1325239200]);
    return String(change + random.int(-8, 8) * 900);
  },
  nanosecond: words("0 0 1 500000000 123000000 123456000 999999999 $anyNanosecond"),
  anyNanosecond: between(0, 999_999_999),
  recentYear: between(1900, 2100),
  year: words("$recentYear $recentYear $recentYear 2024 2024 $small 1582 5785 9999 10000 275761 -292277022399 2024n"),
  month: between(1, 12),
  usualDay: between(1, 28),
  day: words("$usualDay $usualDay $usualDay $usualDay 29 30 31"),
  hour: between(0, 23),
  sixty: between(0, 59),
  epochDay: (random) => String(random.oneIn(4) ? random.sized(46) : random.int(-40_000, 60_000)),
  offset: words("0 3600 7200 -18000 -14400 19800 20700 -2670 50400 -60 86399"),
};

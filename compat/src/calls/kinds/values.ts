import { choices, type Kinds, words } from "./kinds.ts";

export const CALENDARS: string[] = words(`buddhist chinese coptic dangi ethiopic ethiopicAmeteAlem hebrew indian
  islamicCivil islamicTabular islamicUmalqura japanese julian persian roc`)
  .map((name) => `calendars.${name}`)
  .concat("core.gregorian");

/** The value, mostly as it is, and sometimes as a framework would hold it. */
const held = (kind: string): string[] => [...Array<string>(14).fill(kind), `new Proxy(${kind}, {})`, `clone(${kind})`];

const intervalOf = (kind: string, type: string): string[] => [
  `(([start, end]) => civil.Interval.from({ start, end }))([${kind}, ${kind}].sort(${type}.compare))`,
];

/** The zones come from the embedded data, and have had the same past in every version of it. */
export const VALUE_KINDS: Kinds = {
  recentInstant: choices("core.Instant.fromUnix($recentSeconds, $nanosecond) | core.Instant.fromUnix($changeSeconds)"),
  finiteInstant: choices("$recentInstant | core.Instant.fromUnixNano($instantNanos)"),
  plainInstant: [...Array<string>(12).fill("$finiteInstant"), "core.Instant.MIN", "core.Instant.MAX"],
  instant: held("$plainInstant"),
  plainDuration: [
    ...Array<string>(9).fill("duration.Duration.nanoseconds($durationNanos)"),
    ...words("duration.Duration.MIN duration.Duration.MAX duration.Duration.ZERO"),
  ],
  duration: held("$plainDuration"),
  namedZone: ["zones.loadZone($zoneName, [zones.embeddedSource])"],
  zone: choices(`$namedZone | $namedZone | $namedZone | $namedZone | new Proxy($namedZone, {}) | core.UTC
    core.fixedZone($offset) | core.fixedZone($offset, "XYZ") | zones.posixZone("CET-1CEST,M3.5.0,M10.5.0/3") | $pluginZone`),
  pluginZone: [
    `({ name: "Ship", periodAt: () =>
      ({ offset: $offset, abbreviation: "SHP", isDst: false, start: core.Instant.MIN, end: core.Instant.MAX }) })`,
  ],
  calendar: [...CALENDARS, '({ ...core.gregorian, id: "own" })'],
  date: held("$plainDate"),
  plainDate: [
    ...Array<string>(8).fill("civil.CivilDate.at($finiteInstant)"),
    "civil.CivilDate.MIN",
    "civil.CivilDate.MAX",
  ],
  dateTime: held("$plainDateTime"),
  plainDateTime: [
    ...Array<string>(8).fill("civil.CivilDateTime.at($finiteInstant)"),
    ...words("civil.CivilDateTime.MIN civil.CivilDateTime.MAX"),
  ],
  timeOfDay: held("civil.TimeOfDay.at($recentInstant)"),
  plainInterval: intervalOf("$plainInstant", "core.Instant"),
  dateInterval: intervalOf("$plainDate", "civil.CivilDate"),
  dateTimeInterval: intervalOf("$plainDateTime", "civil.CivilDateTime"),
  interval: held("$plainInterval"),
  intervals: choices("[] | [$interval, $interval] | new Set([$interval, $interval, $interval])"),
  plainLocation: choices(`time.UTC | time.Local | time.LoadLocation($zoneName) | time.FromZone($namedZone)
    time.FixedZone("XYZ", $offset) | time.FixedZone("", $offset)`),
  /** Go prints a fixed zone's name as it is, whatever it is. */
  storedLocation: choices(`$plainLocation | $plainLocation | time.FixedZone("UTC+8", 28800) | time.FixedZone("8", 28800)
    time.FixedZone("Asia/Tokyo", 32400)`),
  Location: held("$plainLocation"),
  plainTime: [
    ...Array<string>(10).fill("time.FromInstant($finiteInstant, $plainLocation)"),
    ...words("time.MinTime time.MaxTime time.ZeroTime"),
  ],
  Time: held("$plainTime"),
  goDuration: [
    ...Array<string>(8).fill("time.Nanosecond.Mul($durationNanos)"),
    ...words("time.MinDuration time.MaxDuration time.Second.Mul($small)"),
  ],
  Duration: held("$goDuration"),
  Temporal: ["Temporal"],
  zonedDateTime: ["new Temporal.ZonedDateTime(BigInt($recentSeconds) * 1000000007n, $zoneName)"],
  bytes: ["null", '"at "', "Uint8Array.of(1, 2)", 'Buffer.from("at ")'],
  jsDate: choices("new Date($recentSeconds * 1001) | new Date(-8.64e15) | new Date(8.64e15) | new Date(NaN)"),
};

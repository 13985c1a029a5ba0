import { choices, type Kinds } from "./kinds.ts";

/** An object that has each of the properties about half of the time. */
const someOf =
  (...properties: string[]): Kinds[string] =>
  (random) =>
    `{ ${properties.filter(() => random.oneIn(2)).join(", ")} }`;

export const OBJECT_KINDS: Kinds = {
  saturate: choices('undefined | core.saturate | core.saturate | core.orUndefined | () => "overflow"'),
  disambiguation: choices('"compatible" | "earlier" | "later" | "reject" | undefined'),
  /** Objects of options and fields often hold keys that are meant for something else. */
  extraKey: choices('id: 7 | label: "due" | type: "event" | createdAt: new Date(0) | toString: () => "row" | tags: []'),
  options: someOf(
    "zone: $zone",
    "calendar: $calendar",
    "overflow: $saturate",
    "disambiguation: $disambiguation",
    "monthEnd: $monthEnd",
    "$extraKey",
  ),
  monthEnd: choices('"constrain" | "carry" | "reject"'),
  zoneOptions: someOf("zone: $zone", "disambiguation: $disambiguation", "$extraKey"),
  startOptions: someOf("zone: $zone", "step: $multiple", "weekStart: $weekStart", "direction: $direction", "$extraKey"),
  multiple: choices("1 | 1 | 2 | 3 | 15"),
  weekStart: choices("0 | 1 | 6 | 7"),
  direction: choices('"nearest" | "up" | "down"'),
  largestUnit: choices('"year" | "month" | "day"'),
  dateKeys: choices(`year: $year, month: $month, day: $day | year: $year, month: $month, day: $day
    year: 2024, month: 3, day: 31 | year: 2024, month: 11, day: 3`),
  fields: choices(`{ $dateKeys } | { $dateKeys, hour: 2, minute: 30 } | { $dateKeys, hour: 1, minute: 30, $extraKey }
    { $dateKeys, hour: $hour, minute: $sixty, second: $sixty, nanosecond: $nanosecond }
    { $dateKeys, hour: $hour, offset: $offset } | { $dateKeys, hour: undefined, $extraKey }
    Object.create({ $dateKeys }) | Object.freeze({ $dateKeys }) | core.toCivil($recentInstant)`),
  dateSpan: someOf("years: $small", "months: $integer", "days: $integer"),
  span: someOf("years: $small", "months: $small", "weeks: $small", "days: $small", "time: $duration"),
  unitSpan: someOf("days: $small", "hours: $small", "minutes: $small", "nanoseconds: $safeInteger"),
  step: choices("{ months: $small } | { days: $multiple, hours: $hour } | $span | $duration"),
  dateChanges: someOf("year: $year", "month: $month", "day: $day"),
  timeChanges: someOf("hour: $hour", "minute: $sixty", "nanosecond: $nanosecond"),
  protoFields: choices(`{ seconds: $recentSeconds, nanos: $nanosecond } | { seconds: $bigint, nanos: 0, $extraKey }
    { seconds: -$count, nanos: -$nanosecond } | { seconds: 253402300800n, nanos: 0 }`),
  localeOptions: someOf("zone: $namedZone", "$localeStyle"),
  localeStyle: choices(`dateStyle: "full" | dateStyle: "short", timeStyle: "short" | month: "long", year: "numeric"
    hour: "numeric", hour12: false | calendar: calendars.hebrew, dateStyle: "long"`),
  width: choices('"long" | "short" | "narrow"'),
  sources: choices("undefined | [zones.embeddedSource] | [zones.intlSource] | [{ load: () => core.UTC }] | []"),
  /** The signals that other code makes. Each has an `abort` method. */
  controller: choices(`new AbortController() | new ForeignController()
    ((own) => ({ signal: AbortSignal.any([own.signal]), abort: (why) => own.abort(why) }))(new AbortController())`),
};

// Input that is unusual, but that some release read.

import type { Call } from "../answers/questions.ts";
import { choices, words } from "./kinds/kinds.ts";

const T = "core.Instant.fromUnix(1709528767)";
const DATE = "year: 2024, month: 3, day: 4";

/** Each zone has dropped its abbreviation, or has given it more than one meaning. */
const OLD_ABBREVIATIONS = choices(`America/Mexico_City CDT | Europe/Istanbul EEST | Europe/Istanbul EET | Asia/Tokyo JDT
  Europe/Moscow MSD | Europe/Moscow MSK | Europe/Moscow MST | Asia/Shanghai CDT | Europe/London BDST | Asia/Seoul KDT
  America/New_York EWT | America/Phoenix MDT | Australia/Brisbane AEDT | Europe/Berlin CEMT | Asia/Hong_Kong HKST`);

const abbreviationCalls = OLD_ABBREVIATIONS.flatMap((pair): Call[] => {
  const [name, abbreviation] = words(pair);
  const zone = `zones.loadZone("${name}", [zones.embeddedSource])`;
  return words("2025 1988").flatMap((year) => {
    const text = `"${year}-07-01 12:00 ${abbreviation}"`;
    const layout = '"2006-01-02 15:04 MST"';
    return [
      { name: "format.parse", source: `format.parse(${layout}, ${text}, { zone: ${zone} }).instant` },
      { name: "format.parseTimestamp", source: `format.parseTimestamp(${text}, { zone: ${zone} }).instant` },
      { name: "time.ParseInLocation", source: `time.ParseInLocation(${layout}, ${text}, time.FromZone(${zone}))` },
    ];
  });
});

/** Keys that gotime's own values or Temporal's have, on objects that are neither. */
const BORROWED_KEYS =
  choices(`calendar: "indian-holidays" | calendarId: 7 | daysUntil: 12 | toInstant: true | date: "today"
  time: "noon" | era: "modern" | weekday: "Monday" | timeZone: "home" | zone: "B" | equals: null | epochNanoseconds: 0`);

const LOOK_ALIKES = [
  ...BORROWED_KEYS.flatMap((key) => [
    `core.fromCivil({ ${DATE}, ${key} })`,
    `core.fromCivil({ year: 5785, month: 1, day: 1, ${key} }, { calendar: calendars.hebrew })`,
    `civil.CivilDate.from({ ${DATE}, ${key} })`,
    `civil.CivilDateTime.from({ year: 5785, month: 1, day: 1, ${key} }, { calendar: calendars.hebrew })`,
  ]),
  ...choices(`
    core.fromCivil({ ...civil.CivilDate.from("2024-03-04"), calendar: "indian-holidays" })
    core.fromCivil({ ...civil.CivilDate.from("2024-03-04"), hour: 9 })
    core.fromCivil(civil.CivilDate.from("2024-03-04"), { calendar: calendars.hebrew })
    core.fromCivil(Temporal.PlainDate.from("2024-03-04"))
    core.fromCivil(Temporal.PlainDateTime.from("2024-03-04T05:06:07"))
    core.fromCivil(new (class Row { year = 2024; month = 3; get day() { return 4; } })())
    core.addDate(${T}, { days: 1, id: 7 }) | core.addDate(${T}, { days: 1, label: "due" }) | core.addDate(${T}, {})
    core.addDate(${T}, { hours: 1 }) | core.addDate(${T}, { days: 1, hours: 0 }) | core.addDate(${T}, { days: 1, months: undefined })
    core.toCivil(${T}, { zone: undefined, locale: "de", signal: null }) | core.toCivil(${T}, Object.create(null))
    core.toCivil(${T}, { zone: core.fixedZone(3600), timeZone: "Europe/Berlin" }) | core.toCivil(${T}, { timeZone: "UTC" })
    civil.addSpan(${T}, { time: { toNanoseconds: () => 5n } }) | civil.addSpan(${T}, { days: 1, id: 7 })
    civil.addSpan(${T}, { ...civil.parseSpan("P1DT2H"), days: 3 }) | civil.addSpan(${T}, clone(civil.parseSpan("P1DT2H")))
    core.addDate(${T}, new (class Stay { days = 1; get hours() { return 24 * this.days; } })())
    civil.addSpan(${T}, new (class Stay { days = 1; get hours() { return 24 * this.days; } })())
    civil.addSpan(${T}, new (class Stay { days = 1; hours() { return 24 * this.days; } })())
    civil.formatSpan({ days: 1, label: "due" }) | locale.formatUnits({ days: 1, label: "due" }, "en")
    duration.fromProtoDuration({ seconds: 1, nanos: 2, typeName: "google.protobuf.Duration" })
    temporal.fromTemporalZoned({ epochNanoseconds: 0n, offsetNanoseconds: 0, timeZoneId: "UTC" })
    core.Instant.fromDate(new (class extends Date {})(0)) | time.FromDate(new (class extends Date {})(0))
  `),
];

/** `map` passes an index and the array as well. */
const MAPPED = choices(`duration.parseDuration $durationText | duration.parseLongDuration $durationText
  duration.formatIsoDuration $duration | duration.formatLongDuration $duration | duration.formatProtoDuration $duration
  duration.toProtoDuration $duration | duration.parseIsoDuration "PT1H" | duration.Duration.seconds $small
  core.Instant.fromDate $jsDate | core.Instant.fromUnixMilli $small | core.Instant.fromUnixNano $small
  core.toCivil $recentInstant | core.fromCivil $fields | format.parseTimestamp $rfc3339 | format.toProtoTimestamp $recentInstant
  format.fromProtoTimestamp $protoFields | zones.posixZone "EST5EDT" | zones.canonicalZoneName $zoneName
  civil.parseSpan "P1D" | civil.TimeOfDay.from "$hms" | civil.CivilDate.from "$ymd" | civil.CivilDateTime.from $wallText
  civil.CivilDate.at $recentInstant | temporal.fromTemporalInstant $zonedDateTime | time.ParseDuration $durationText
  time.LoadLocation $zoneName | time.UnixMilli $small | time.ToInstant $Time | time.ToDuration $Duration
  time.FromDuration $duration | time.TimeFromJSON $rfc3339 | time.UnmarshalText $rfc3339 | time.DurationOf $small
  time.DurationFromJSON $small | time.MonthString $month | compatGoTemporal.FromTemporal $zonedDateTime`);

const ONE_OF_EACH_CLASS = words(`core.Instant.fromUnix(0) duration.Duration.ZERO civil.CivilDate.from("2024-03-04")
  civil.CivilDateTime.from("2024-03-04T05:06:07") civil.TimeOfDay.from("05:06") time.ZeroTime time.Second time.UTC`);

export const ODD_TEMPLATES: Call[] = [
  ...abbreviationCalls,
  ...LOOK_ALIKES.map((source) => ({ name: source.slice(0, source.indexOf("(")), source })),
  ...MAPPED.map((pair): Call => {
    const [name = "", argument] = words(pair);
    return { name, source: `[${argument}, ${argument}].map(${name})` };
  }),
  ...ONE_OF_EACH_CLASS.map((value) => ({
    name: "reading every getter, as Jest does to show a difference",
    source: `((v) => Object.getOwnPropertyNames(Object.getPrototypeOf(v)).every((key) => (v[key], true)))(${value})`,
  })),
  {
    name: "the cost of refusing a long text, beside that of reading it",
    source: `((layout) => costBeside(() => format.parse(layout, layout, { zone: core.UTC }), () => {
      try { format.parse(layout, layout + "x"); } catch (error) { if (!(error instanceof format.ParseError)) throw error; }
    }))("Jan ".repeat(16000))`,
  },
];

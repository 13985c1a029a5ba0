// The templates that the shared signatures lack: constructors, readers of text, plugins and further options.

import type { Call } from "../answers/questions.ts";
import { CODECS, VALUE_OF_CODEC } from "./codecs.ts";
import { choices, words } from "./kinds/kinds.ts";
import { CALENDARS } from "./kinds/values.ts";
import { LINT_SNIPPETS } from "./lint-snippets.ts";

/** Each codec, with a value for it. */
const CODEC_VALUES = Object.entries(CODECS).flatMap(([entry, names]) =>
  names.map((name) => [`${entry}.${name}`, VALUE_OF_CODEC[name]]),
);

const TEMPLATES: string[] = [
  ...choices(`
    core.Instant.fromUnix($integer, $integer, $saturate) | core.Instant.fromUnixMilli($integer, $saturate)
    core.Instant.fromUnixMicro($integer, $saturate) | core.Instant.fromUnixNano($instantNanos * 2n, $saturate)
    core.Instant.fromDate($jsDate) | core.Instant.now({ now: () => $instant }) | core.Instant.now().isFinite
    core.fixedZone($integer) | core.fixedZone($offset, $abbreviation) | core.saturate($instant) | core.orUndefined($instant)
    core.UTC.periodAt($instant) | core.systemClock.now().isFinite
    core.systemClock.monotonic().isFinite | new core.OverflowError("far") instanceof RangeError
    await new Promise((done) => core.systemClock.schedule(core.systemClock.monotonic(), () => done("ran")))
    core.fromCivil($fields) | core.addDate($recentInstant, $dateSpan)

    duration.Duration.nanoseconds($number, $saturate) | duration.Duration.microseconds($number, $saturate)
    duration.Duration.milliseconds($number, $saturate) | duration.Duration.seconds($number, $saturate)
    duration.Duration.minutes($number, $saturate) | duration.Duration.hours($number, $saturate)
    duration.parseDuration($durationText) | duration.parseLongDuration($longDurationText)
    duration.parseIsoDuration($isoDuration, $saturate) | duration.fromProtoDuration($protoFields, $saturate)

    zones.loadZone($oddZoneName, $sources) | zones.localZone() | zones.posixZone($posixRule)
    zones.loadZone($zoneName, [zones.embeddedSource]).periodAt($instant)
    zones.loadZone($zoneName, [zones.embeddedSource]).offsetsOf($abbreviation)
    zones.posixZone($posixRule).periodAt($instant) | zones.parseTzif("Dublin", tzif("Dublin")).periodAt($instant)
    zones.parseTzif("Cut", tzif("Apia").slice(0, $sixty)) | zones.canonicalZoneName($oddZoneName)
    zones.zoneNames().includes($zoneName) | zones.zoneNames([{ load() {}, names: () => ["B", "A", "B"] }])
    zones.zoneVersion($zoneName, [{ load: () => core.UTC, version: "2020a" }])
    zones.folderSource(ZONE_FOLDER).load("Nuuk.tzif") | zones.folderSource(ZONE_FOLDER).names()
    zones.zipSource(zipOfZones()).load("Nuuk.tzif") | zones.zipSource(zipOfZones()).names()
    zones.windowsSource.load("Tokyo Standard Time") | zones.windowsSource.names().includes("Tokyo Standard Time")
    zonesZone.zone.periodAt($instant) | zonesZone.zone.offsetsOf("JST")

    format.parseTimestamp($timestamp) | format.parseTimestamp($timestamp, $zoneOptions)
    format.parseTimestamp($timestamp, { loadZone: (name) => zones.loadZone(name), overflow: $saturate })
    format.parseUnix($unixText, $unixUnit, $saturate) | format.formatUnix($instant, $unixUnit)
    format.fromProtoTimestamp($protoFields) | format.toProtoTimestamp($instant, $saturate)
    format.checkLayout($slipLayout).map((slip) => slip.suggestion) | new format.ParseError("bad", $sixty).index
    format.parse(format.Stamp, "$Mon $DD $hms", { reference: $recentInstant, direction: "past", zone: $namedZone })
    format.parse(format.Kitchen, "3:04PM", { reference: $recentInstant, direction: "future", zone: $zone })
    format.format($recentInstant, "Monday 2 January Jan PM", { names: locale.localeNames($locale) })
    format.parse("2 January 2006", "4 März 2024", { names: locale.localeNames("de"), zone: core.UTC })

    civil.CivilDate.from($dateText) | civil.TimeOfDay.from($timeText) | civil.CivilDateTime.from($dateTimeText)
    civil.CivilDate.from($fields, $options) | civil.TimeOfDay.from({ hour: $hour, minute: $sixty, $extraKey })
    civil.CivilDate.from($zonedDateTime.toPlainDate()) | civil.CivilDateTime.from($zonedDateTime.toPlainDateTime())
    civil.TimeOfDay.from($zonedDateTime.toPlainTime()) | civil.parseSpan($spanText) | civil.formatSpan($span, $isoOrPostgres)
    civil.startOf($instant, $unit, $startOptions) | civil.startOfNext($instant, $unit, $startOptions)
    civil.roundTo($instant, $unit, $startOptions) | civil.addSpan($recentInstant, civil.parseSpan($spanText))
    civil.spanBetween($recentInstant, $recentInstant, { zone: $zone, largestUnit: $largestUnit })
    civil.addSpan($recentInstant, Temporal.Duration.from({ months: $month, hours: $hour }))
    civil.addSpan($instant, $unitSpan, $options) | civil.formatSpan($unitSpan, $isoOrPostgres)
    civil.Interval.from({ start: $date, end: $date }) | civil.Interval.merge([$dateTimeInterval, $dateTimeInterval])
    civil.series($recentInstant, $step, { zone: $zone, within: $interval }) | civil.series($date, $dateSpan, $options)

    locale.localeNames($locale) | locale.localeNames($locale, { calendar: calendars.persian })
    locale.formatLocale($recentInstant, $locale, $localeOptions)
    locale.formatRelative($recentInstant, $recentInstant, $locale, { numeric: "auto", style: $width })
    locale.formatRelative($recentInstant, $recentInstant, $locale, { by: "elapsed", zone: $zone })
    locale.formatRelative($recentInstant, $recentInstant, $locale, { by: "calendar", unit: $unit })
    locale.formatLocaleRange($date, $date, $locale) | locale.formatUnits($unitSpan, $locale)
    locale.formatUnits($duration, $locale, { style: $width, maxUnits: $multiple })

    temporal.fromTemporalInstant($zonedDateTime.toInstant()) | temporal.fromTemporalZoned($zonedDateTime)
    temporal.fromTemporalInstant({ epochNanoseconds: $instantNanos, $extraKey })
    temporal.fromTemporalDuration(Temporal.Duration.from($isoDuration), $saturate)
    temporal.toTemporalDuration($unitSpan, Temporal)
    compatGoTemporal.FromTemporal($zonedDateTime) | compatGoTemporal.FromTemporal($zonedDateTime.toInstant())

    time.Unix($integer, $integer) | time.UnixMilli($integer) | time.UnixMicro($integer) | time.FromDate($jsDate, $Location)
    time.Date($year, $month, $day, $hour, $sixty, $sixty, $nanosecond, $Location) | time.FixedZone($abbreviation, $integer)
    time.LoadLocation($oddZoneName) | time.ToZone(time.LoadLocationFromTZData("Accra", tzif("Accra")))
    time.ParseDuration($durationText) | time.DurationOf($number) | time.DurationFromJSON($integer)
    time.DurationFromJSON($durationText) | time.TimeFromJSON($rfc3339) | time.UnmarshalText($rfc3339)
    time.UnmarshalJSON(JSON.stringify($rfc3339)) | time.UnmarshalJSON("null") | time.Parse(time.RFC3339, $timestamp)
    time.UnmarshalBinary($plainTime.MarshalBinary()) | time.GobDecode($plainTime.GobEncode().slice(0, $hour))
    time.MonthString($integer) | time.WeekdayString($integer) | time.Now().IsZero()
    new time.ParseError({ Layout: "2006", Value: "x", LayoutElem: "2006", ValueElem: "x" }).Error()
    timestamppb.AsTime($protoFields) | timestamppb.IsValid($protoFields) | timestamppb.CheckValid($protoFields)
    durationpb.AsDuration($protoFields) | durationpb.IsValid($protoFields) | durationpb.CheckValid($protoFields)
    timestamppb.AsTime(null) | durationpb.AsDuration(undefined) | timestamppb.IsValid(timestamppb.Now())

    codecsJson.intervalOf(codecsJson.date).encode($dateInterval)
    codecsPostgres.intervalOf(codecsPostgres.date).decode("($ymd,]")
    codecsPostgres.arrayOf(codecsPostgres.time).decode("{{$hms,NULL},{$hms,$hms}}")
    codecsPostgres.pgTypes({ getTypeParser: () => String }).getTypeParser(1082 + $multiple)("$hms")
    codecsPostgres.postgresJsTypes.instantArray.serialize([$instant, null])
    eslintPlugin.meta.name | eslintPlugin.configs.recommended.rules["gotime/no-coercion"] | eslintPlugin.default.meta.name
  `),
  ...words("embeddedSource systemSource intlSource zoneinfoSource").flatMap((source) => [
    `zones.${source}.load($zoneName)?.periodAt($recentInstant).offset`,
    `zones.${source}.names().includes("Asia/Tokyo")`,
  ]),
  ...CALENDARS.flatMap((calendar) =>
    choices(`fromEpochDay($epochDay) | toEpochDay($recentYear, $month, $usualDay) | daysInMonth($recentYear, $month)
      monthsInYear($recentYear) | monthName?.($recentYear, $month, "long")`).map((call) => `${calendar}.${call}`),
  ),
  ...CODEC_VALUES.flatMap(([codec, value]) => [
    `${codec}.encode(${value})`,
    `${codec}.decode(${codec}.encode(${value}))`,
    `${codec}.is([${value}, $Time, "$ymd"][$hour % 3])`,
  ]),
  ...words("hebrew chinese dangi").map((name) => `calendars.${name}.monthsBeforeYear?.($recentYear)`),
];

/** A template's name is the first export that it mentions. */
const nameOf = (source: string): string => /\w+\.(?:[A-Z]\w+\.)?\w+/.exec(source)?.[0] ?? source;

const READ_WHAT_IS_WRITTEN: Record<string, string> = {
  "format.parse": "((l, o) => format.parse(l, format.format($instant, l, o), o))($layout, { zone: $zone })",
  "format.parseInCalendar": `((l, calendar) =>
    format.parseInCalendar(l, format.format($recentInstant, l, { calendar }), calendar, { zone: core.UTC })
  )("2 January 2006", $calendar)`,
  "time.Parse": "((l) => time.Parse(l, $Time.Format(l)))($layout)",
  "time.ParseInLocation": "((l) => time.ParseInLocation(l, $Time.Format(l), $Location))($layout)",
};

const MEMBERS: [name: string, source: string][] = [
  ["core.Instant#toDate", "$instant.toDate($saturate)"],
  ["duration.Duration#scaleBy", "$duration.scaleBy($number, $saturate)"],
  ["duration.Duration#add", "$duration.add($duration, $saturate)"],
  ["time.Duration#Mul", "$Duration.Mul($number)"],
  ["civil.CivilDate#toString", "$date.toString($isoOrPostgres)"],
  ["civil.CivilDateTime#toString", "$dateTime.toString($isoOrPostgres)"],
  ["civil.CivilDate#with", "$date.with($dateChanges, { monthEnd: $monthEnd, overflow: $saturate })"],
  ["civil.CivilDate#atTime", "$date.atTime($timeText)"],
  ["time.Time", "$Time instanceof time.Time"],
  ["time.Duration", "$Duration instanceof time.Duration"],
  ["time.Location", "$Location instanceof time.Location"],
  ["time.Timer", "time.NewTimer(time.Nanosecond) instanceof time.Timer"],
  ["time.Ticker", "((ticker) => (ticker.Stop(), ticker))(time.NewTicker(time.Hour)) instanceof time.Ticker"],
  [
    "the index of a ParseError",
    `(await settled((async () => format.parse(format.DateOnly, "$recentYear-$mm-$mm"))())).reason?.index`,
  ],
  ["the fields of an Instant", "$instant.nanosecond"],
  ["the fields of a CivilDate", "({ ...$date })"],
  ["the fields of a CivilDateTime", "({ ...$dateTime })"],
  ["the fields of a TimeOfDay", "({ ...$timeOfDay })"],
];

export const FUNCTION_TEMPLATES: Call[] = [
  ...TEMPLATES.map((source) => ({ name: nameOf(source), source })),
  ...[...Object.entries(READ_WHAT_IS_WRITTEN), ...MEMBERS].map(([name, source]) => ({ name, source })),
  ...Object.entries(LINT_SNIPPETS).flatMap(([rule, snippets]) =>
    snippets.map((snippet) => ({
      name: `eslintPlugin.rules.${rule}`,
      source: `await lint(eslintPlugin.rules["${rule}"], ${JSON.stringify(snippet)})`,
    })),
  ),
];

// Every public function and method, by the kinds of its arguments in samples.ts.
// A name is `ENTRY.export`, `ENTRY.Class.static` or `KIND#member`.

import { readFileSync } from "node:fs";
import { Temporal } from "@js-temporal/polyfill";

const names = (text: string) => text.trim().split(/\s+/);
const members = (kind: string, text: string) => names(text).map((name) => `${kind}#${name}`);

const ENCODERS = names("codecs/postgres.encodeValue codecs/mysql.encodeValue codecs/sqlite.encodeValue");

export const SIGNATURES: [arguments: string, names: string[]][] = [
  ["", members("instant", "unixSeconds unixMilli unixMicro unixNano isFinite toDate toString toJSON valueOf")],
  ["instant", members("instant", "equals isBefore isAfter")],
  ["instant instant", names("core.Instant.compare")],
  ["instant options", names("core.toCivil")],
  ["fields options", names("core.fromCivil")],
  ["instant dateSpan options", names("core.addDate")],
  ["instant", names("zone#periodAt")],
  ["abbreviation", names("zone#offsetsOf")],
  ["", members("zone", "toString toJSON")],

  ["", members("duration", "toNanoseconds toMicroseconds toMilliseconds toSeconds toMinutes toHours")],
  ["", members("duration", "negate abs toString toJSON valueOf")],
  ["duration", members("duration", "equals add subtract divideBy round truncate")],
  ["integer", names("duration#scaleBy")],
  ["duration duration", names("duration.Duration.compare")],
  ["duration", names("duration.formatIsoDuration duration.toProtoDuration")],
  ["duration", names("duration.formatLongDuration duration.formatProtoDuration")],
  ["instant duration saturate", names("duration.add duration.subtract duration.round duration.truncate")],
  ["instant instant saturate", names("duration.between")],

  ["instant unit options", names("civil.startOf civil.startOfNext civil.roundTo")],
  ["instant instant options", names("civil.spanBetween")],
  ["instant span options", names("civil.addSpan")],
  ["span", names("civil.formatSpan")],
  ["date options", names("civil.CivilDate.from")],
  ["fields", names("civil.CivilDate.from")],
  ["instant options", names("civil.CivilDate.at")],
  ["date date", names("civil.CivilDate.compare")],
  ["", members("date", "isFinite weekday yearDay isoWeek toString toJSON valueOf")],
  ["date", members("date", "daysUntil equals isBefore isAfter")],
  ["dateSpan options", names("date#add")],
  ["date options", names("date#spanUntil")],
  ["options", names("date#start dateTime#toInstant")],
  ["fields", names("civil.CivilDateTime.from")],
  ["dateTime options", names("civil.CivilDateTime.from civil.CivilDate.from core.fromCivil dateTime#spanUntil")],
  ["instant options", names("civil.CivilDateTime.at civil.TimeOfDay.at")],
  ["dateTime dateTime", names("civil.CivilDateTime.compare")],
  ["", members("dateTime", "isFinite date time toString toJSON valueOf")],
  ["dateTime", [...members("dateTime", "equals isBefore isAfter"), "civil.TimeOfDay.from"]],
  ["span options", names("dateTime#add")],
  ["timeOfDay timeOfDay", names("civil.TimeOfDay.compare")],
  ["timeOfDay", [...members("timeOfDay", "equals isBefore isAfter"), "civil.TimeOfDay.from"]],
  ["duration", names("timeOfDay#add")],
  ["", members("timeOfDay", "toString toJSON valueOf")],

  ["", [...members("date", "daysInMonth"), ...members("dateTime", "daysInMonth")]],
  ["dateChanges", names("date#with dateTime#with")],
  ["timeChanges", names("timeOfDay#with dateTime#with")],
  ["timeOfDay", names("date#atTime timeOfDay#durationUntil")],
  ["date dateUnit options", names("civil.startOf civil.startOfNext civil.roundTo")],
  ["dateTime unit options", names("civil.startOf civil.startOfNext civil.roundTo")],
  ["date dateLayout", names("format.format")],
  ["dateTime wallLayout", names("format.format")],
  ["date date locale", names("locale.formatRelative")],

  ["interval", names("civil.Interval.from")],
  ["intervals", names("civil.Interval.merge interval#subtract")],
  ["", members("interval", "isEmpty toString valueOf")],
  ["interval", members("interval", "contains overlaps intersect subtract equals")],
  ["instant", names("interval#contains")],
  ["instant step zoneOptions", names("civil.series")],
  ["date dateSpan", names("civil.series")],
  ["dateTime step", names("civil.series")],

  ["instant instant locale zoneOptions", names("locale.formatLocaleRange")],
  ["timeOfDay timeOfDay locale", names("locale.formatLocaleRange")],
  ["instant locale zoneOptions", names("locale.formatLocale")],
  ["date locale", names("locale.formatLocale")],
  ["dateTime locale", names("locale.formatLocale")],
  ["timeOfDay locale", names("locale.formatLocale")],
  ["instant instant locale zoneOptions", names("locale.formatRelative")],
  ["duration locale", names("locale.formatUnits")],
  ["span locale", names("locale.formatUnits")],

  ...["instant", "date", "timeOfDay", "dateTime", "duration"].map((kind): [string, string[]] => [kind, ENCODERS]),
  ["interval", names("codecs/postgres.encodeValue")],

  ["instant zone", names("zones.nextTransition zones.previousTransition")],

  ["instant", names("format.formatUnix format.toProtoTimestamp")],
  ["instant layout options", names("format.format")],
  ["wallLayout wallText zoneOptions", names("format.parse")],
  ["wallLayout wallText calendar zoneOptions", names("format.parseInCalendar")],
  ["instant timestampStyle options", names("format.formatTimestamp")],
  ["wallText zoneOptions", names("format.parseTimestamp")],

  ["instant Temporal saturate", names("temporal.toTemporalInstant")],
  ["instant zone Temporal saturate", names("temporal.toTemporalZoned")],
  ["duration Temporal", names("temporal.toTemporalDuration")],
  ["step Temporal", names("temporal.toTemporalDuration")],
  ["date Temporal saturate", names("temporal.toTemporalPlain")],
  ["dateTime Temporal saturate", names("temporal.toTemporalPlain")],
  ["timeOfDay Temporal", names("temporal.toTemporalPlain")],

  ["", members("Time", "IsZero IsFinite UTC Local Location Zone ZoneBounds IsDST Date Year Month Day Weekday YearDay")],
  ["", members("Time", "ISOWeek Clock Hour Minute Second Nanosecond Unix UnixMilli UnixMicro UnixNano String")],
  ["", members("Time", "GoString MarshalText MarshalJSON MarshalBinary GobEncode toString toJSON valueOf")],
  ["Time", members("Time", "Before After Equal Compare Sub")],
  ["Duration", members("Time", "Add Round Truncate")],
  ["integer integer integer", names("Time#AddDate")],
  ["Location", names("Time#In compat-go.ToZone")],
  ["layout", names("Time#Format")],
  ["bytes layout", names("Time#AppendFormat")],
  ["bytes", members("Time", "AppendText AppendBinary")],
  ["", members("Duration", "IsZero Neg Abs Nanoseconds Microseconds Milliseconds Seconds Minutes Hours")],
  ["", members("Duration", "String toString toJSON valueOf")],
  ["Duration", members("Duration", "Add Sub Quo Mod Compare Equal Less Greater Round Truncate")],
  ["integer", members("Duration", "Mul Div")],
  ["integer integer", names("Duration#MulDiv")],
  ["", members("Location", "String toString toJSON zone canonical")],
  ["integer integer integer integer integer integer integer Location", names("compat-go.Date")],
  ["wallLayout wallText Location", names("compat-go.ParseInLocation")],
  ["instant Location", names("compat-go.FromInstant")],
  ["Time", names("compat-go.ToInstant compat-go.ToDate compat-go.Since compat-go.Until")],
  ["duration", names("compat-go.FromDuration")],
  ["Duration", names("compat-go.ToDuration")],
  ["Time", names("compat-go/timestamppb.New")],
  ["Duration", names("compat-go/durationpb.New")],
  ["zone", names("compat-go.FromZone")],
  ["Time Temporal saturate", names("compat-go/temporal.ToTemporal")],
];

const ZONED = Temporal.ZonedDateTime.from("2024-03-04T05:06:07.123456789+01:00[Europe/Berlin]");
const BINARY = Uint8Array.of(1, 0, 0, 0, 14, 194, 139, 231, 112, 0, 0, 0, 0, 0, 60);
const TZIF = readFileSync(new URL("../../../conformance/data/zones/Dublin.tzif", import.meta.url));
const each = (text: string, ...args: unknown[]) => Object.fromEntries(names(text).map((name) => [name, args]));

/** The functions that make a value out of none, each with some arguments. */
export const SOURCES: Record<string, unknown[]> = {
  ...each("core.Instant.now compat-go.Now zones.localZone"),
  ...each(
    "core.Instant.fromUnix core.Instant.fromUnixMilli core.Instant.fromUnixMicro core.Instant.fromUnixNano",
    -1e9,
  ),
  ...each(
    "compat-go.UnixMilli compat-go.UnixMicro compat-go.DurationOf compat-go.DurationFromJSON core.fixedZone",
    1800,
  ),
  ...each("compat-go.Unix", 1, 2),
  ...each("core.Instant.fromDate compat-go.FromDate", new Date(0)),
  ...each("duration.Duration.nanoseconds duration.Duration.microseconds duration.Duration.milliseconds", 1.5),
  ...each("duration.Duration.seconds duration.Duration.minutes duration.Duration.hours", -1.5),
  ...each("duration.parseDuration duration.parseLongDuration compat-go.ParseDuration", "1h2ns"),
  ...each("duration.parseIsoDuration", "PT1H"),
  ...each("duration.fromProtoDuration format.fromProtoTimestamp", { seconds: 1, nanos: 2 }),
  ...each("compat-go/timestamppb.AsTime compat-go/durationpb.AsDuration", { seconds: 1, nanos: 2 }),
  ...each("civil.parseSpan", "P1M2W"),
  ...each("zones.loadZone compat-go.LoadLocation", "Asia/Kathmandu"),
  ...each("zones.posixZone", "EST5EDT"),
  ...each("zones.parseTzif compat-go.LoadLocationFromTZData", "Europe/Dublin", TZIF),
  ...each("compat-go.FixedZone", "X", 60),
  ...each("format.parseUnix", "1.5"),
  ...each("temporal.fromTemporalInstant temporal.fromTemporalZoned compat-go/temporal.FromTemporal", ZONED),
  ...each("temporal.fromTemporalDuration", Temporal.Duration.from("PT1H")),
  ...each("compat-go.Parse", "2006-01-02 -07", "2024-03-04 +03"),
  ...each("compat-go.UnmarshalText compat-go.TimeFromJSON", "2024-03-04T05:06:07+01:00"),
  ...each("compat-go.UnmarshalJSON", '"2024-03-04T05:06:07Z"'),
  ...each("compat-go.UnmarshalBinary compat-go.GobDecode", BINARY),
};

/** The functions whose result is text, a plugin, a change of state or a wait. */
export const GIVE_NO_VALUE = names(`
  core.saturate core.orUndefined locale.localeNames format.checkLayout
  zones.folderSource zones.zipSource zones.zoneNames zones.zoneVersion zones.canonicalZoneName
  codecs/json.intervalOf codecs/postgres.intervalOf codecs/postgres.arrayOf codecs/postgres.pgTypes
  compat-go.SetLocal compat-go.MonthString compat-go.WeekdayString

  compat-go.Sleep compat-go.After compat-go.AfterFunc compat-go.NewTimer compat-go.NewTicker compat-go.Tick
  compat-go.Select compat-go.WithTimeout compat-go.WithDeadline compat-go/testing.UseVirtualClock
  compat-go.MakeChan compat-go.TrySelect compat-go.ChannelOf compat-go/context.WithValue compat-go/context.Value
  compat-go/timestamppb.Now compat-go/timestamppb.IsValid compat-go/timestamppb.CheckValid
  compat-go/durationpb.IsValid compat-go/durationpb.CheckValid

  compat-go/context.Background compat-go/context.WithCancel compat-go/context.WithCancelCause
  compat-go/context.WithTimeout compat-go/context.WithDeadline compat-go/context.AfterFunc compat-go/context.Cause
  compat-go/context.Err compat-go/context.Deadline compat-go/context.Is compat-go/context.TODO
  compat-go/context.WithTimeoutCause compat-go/context.WithDeadlineCause compat-go/context.WithoutCancel
`);

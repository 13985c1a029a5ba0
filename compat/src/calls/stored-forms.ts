import { CODECS, VALUE_OF_CODEC } from "./codecs.ts";

/** A way to store a value. `write` and `kept` can name the value `v`, and `read` what was stored, `s`. */
export interface StoredForm {
  name: string;
  value: string;
  write: string;
  read: string;
  /** What of the value the form holds, if not all. */
  kept?: string;
}

const JSON_TEXT = "JSON.stringify(v)";
const TIMESTAMP = "format.parseTimestamp(s).instant";
const cutTo = (unit: string): string => `duration.truncate(v, duration.Duration.${unit}(1))`;
/** RFC 3339 has only years of four digits, and offsets of whole minutes. */
const GO_TEXT_TIME = "time.FromInstant($recentInstant, time.FromZone($namedZone))";

/** A Time opens with its instant and its offset. Go's formats have no zone name. */
const goForm = (name: string, value: string, write: string, read: string): StoredForm => ({
  name: `Time, ${name}`,
  value,
  write,
  read,
  kept: "[time.ToInstant(v), v.Zone()[1]]",
});

const civilForms = (type: string, value: string): StoredForm[] => [
  { name: `${type}, JSON`, value, write: JSON_TEXT, read: `civil.${type}.from(JSON.parse(s))` },
  { name: `${type}, text`, value, write: "v.toString($isoOrPostgres)", read: `civil.${type}.from(s)` },
  { name: `${type}, fields`, value, write: "JSON.stringify({ ...v })", read: `civil.${type}.from(JSON.parse(s))` },
];

const durationForm = (name: string, write: string, read: string): StoredForm => ({
  name: `Duration, ${name}`,
  value: "$plainDuration",
  write,
  read,
});

const instantForm = (name: string, write: string, read: string, kept?: string): StoredForm => ({
  name: `Instant, ${name}`,
  value: "$plainInstant",
  write,
  read,
  kept,
});

/** A column may cut a value short, so what it keeps is what the release itself reads back. */
const codecForm = (codec: string, value: string): StoredForm => ({
  name: `Codec, ${codec}`,
  value,
  write: `${codec}.encode(v)`,
  read: `${codec}.decode(s)`,
});

const CODEC_FORMS: StoredForm[] = [
  ...Object.entries(CODECS).flatMap(([entry, names]) =>
    names.map((name) => codecForm(`${entry}.${name}`, VALUE_OF_CODEC[name])),
  ),
  ...Object.entries({ instant: "$plainInterval", date: "$dateInterval", dateTime: "$dateTimeInterval" }).flatMap(
    ([name, value]) => [
      codecForm(`codecsJson.intervalOf(codecsJson.${name})`, value),
      codecForm(`codecsPostgres.intervalOf(codecsPostgres.${name})`, value),
      {
        name: `Interval, JSON, read by codecsJson.${name}`,
        value,
        write: JSON_TEXT,
        read: `codecsJson.intervalOf(codecsJson.${name}).decode(JSON.parse(s))`,
      },
    ],
  ),
  codecForm("codecsPostgres.arrayOf(codecsPostgres.instant)", "[$recentInstant, null, $plainInstant]"),
  // Releases wrote this JSON before there were codecs.
  ...Object.entries(VALUE_OF_CODEC).map(([name, value]) => ({
    name: `JSON, read by codecsJson.${name}`,
    value,
    write: JSON_TEXT,
    read: `codecsJson.${name}.decode(JSON.parse(s))`,
  })),
];

export const STORED_FORMS: StoredForm[] = [
  instantForm("JSON", JSON_TEXT, "format.parseTimestamp(JSON.parse(s)).instant"),
  instantForm("text", "String(v)", TIMESTAMP),
  instantForm("Unix seconds", "format.formatUnix(v)", "format.parseUnix(s)"),
  instantForm("Unix nanoseconds", 'format.formatUnix(v, "nanoseconds")', 'format.parseUnix(s, "nanoseconds")'),
  instantForm("protobuf", "format.toProtoTimestamp(v)", "format.fromProtoTimestamp(s)"),
  instantForm("HTTP", 'format.formatTimestamp(v, "http")', TIMESTAMP, cutTo("seconds")),
  instantForm("Postgres", 'format.formatTimestamp(v, "postgres", { zone: $zone })', TIMESTAMP, cutTo("microseconds")),
  instantForm("RFC 9557", 'format.formatTimestamp(v, "rfc9557", { zone: $zone })', TIMESTAMP),
  {
    name: "Instant, RFC 3339",
    value: "$recentInstant",
    write: "format.format(v, format.RFC3339Nano, { zone: $namedZone })",
    read: "format.parse(format.RFC3339, s).instant",
  },
  {
    name: "Instant with its zone, RFC 9557",
    value: "({ instant: $plainInstant, zone: $namedZone })",
    write: 'format.formatTimestamp(v.instant, "rfc9557", { zone: v.zone })',
    read: "format.parseTimestamp(s, { loadZone: (name) => zones.loadZone(name, [zones.embeddedSource]) })",
  },

  durationForm("JSON", JSON_TEXT, "duration.parseDuration(JSON.parse(s))"),
  durationForm("text", "String(v)", "duration.parseDuration(s)"),
  durationForm("ISO 8601", "duration.formatIsoDuration(v)", "duration.parseIsoDuration(s)"),
  durationForm("long", "duration.formatLongDuration(v)", "duration.parseLongDuration(s)"),
  durationForm("protobuf", "duration.toProtoDuration(v)", "duration.fromProtoDuration(s)"),
  durationForm("protobuf's JSON", "duration.formatProtoDuration(v)", "duration.parseDuration(s)"),

  ...civilForms("CivilDate", "$plainDate"),
  ...civilForms("CivilDateTime", "$plainDateTime"),
  ...civilForms("TimeOfDay", "civil.TimeOfDay.at($recentInstant)"),
  {
    name: "Span, text",
    value: "({ years: $small, months: $small, days: $small, time: $plainDuration })",
    write: "civil.formatSpan(v, $isoOrPostgres)",
    read: "civil.parseSpan(s)",
    kept: "[12 * v.years + v.months, v.days, v.time]",
  },
  {
    name: "Span, JSON",
    value: "civil.spanBetween($recentInstant, $recentInstant)",
    write: JSON_TEXT,
    read: 'JSON.parse(s, (key, field) => (key === "time" ? duration.parseDuration(field) : field))',
  },

  { name: "Zone, name", value: "$namedZone", write: "v.name", read: "zones.loadZone(s, [zones.embeddedSource])" },
  { name: "Zone, offset", value: "core.fixedZone(900 * $small)", write: "v.name", read: "zones.loadZone(s)" },
  {
    name: "Zone, JSON",
    value: "$namedZone",
    write: JSON_TEXT,
    read: "zones.loadZone(JSON.parse(s).name, [zones.embeddedSource])",
  },
  {
    name: "Location, JSON",
    value: "time.LoadLocation($zoneName)",
    // Before it had `toJSON`, its JSON was a dump of private fields, which nothing could read.
    write: "JSON.stringify(v.toJSON())",
    read: "time.LoadLocation(JSON.parse(s))",
  },

  goForm("binary", "$plainTime", "v.MarshalBinary()", "time.UnmarshalBinary(s)"),
  goForm("gob", "$plainTime", "v.GobEncode()", "time.GobDecode(s)"),
  goForm("text", GO_TEXT_TIME, "v.MarshalText()", "time.UnmarshalText(s)"),
  goForm("Go's JSON", GO_TEXT_TIME, "v.MarshalJSON()", "time.UnmarshalJSON(s)"),
  goForm("JSON", GO_TEXT_TIME, JSON_TEXT, "time.TimeFromJSON(JSON.parse(s))"),
  {
    name: "Time, JSON of any year",
    value: "$plainTime",
    write: JSON_TEXT,
    read: "time.TimeFromJSON(JSON.parse(s))",
    kept: "time.ToInstant(v)",
  },
  {
    name: "Time, String",
    value: "time.FromInstant($recentInstant, $storedLocation)",
    write: "v.String()",
    read: "time.FromInstant(format.parseTimestamp(s).instant)",
    kept: "time.ToInstant(v)",
  },
  { name: "Go's Duration, JSON", value: "$goDuration", write: JSON_TEXT, read: "time.DurationFromJSON(JSON.parse(s))" },
  { name: "Go's Duration, text", value: "$goDuration", write: "v.String()", read: "time.ParseDuration(s)" },
  {
    name: "Go's Duration, protobuf",
    value: "$goDuration",
    write: "durationpb.New(v)",
    read: "durationpb.AsDuration(s)",
  },
  {
    name: "Time, protobuf",
    value: "$plainTime",
    write: "timestamppb.New(v)",
    read: "timestamppb.AsTime(s)",
    kept: "time.ToInstant(v)",
  },

  ...CODEC_FORMS,
];

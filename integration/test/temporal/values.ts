// The values that cross between gotime and Temporal. They are source text, so that one call is run, compiled and linted.
// A value's twins mean the same on the other side. They are made of ISO text or of numbers, and never by a conversion.

/** The names that the text can use, besides `Temporal` and `TemporalIntl`. */
export const MODULES = {
  core: "@gotime/core",
  duration: "@gotime/duration",
  zones: "@gotime/zones",
  format: "@gotime/format",
  calendars: "@gotime/calendars",
  civil: "@gotime/civil",
  locale: "@gotime/locale",
  temporal: "@gotime/temporal",
  go: "@gotime/compat-go",
  goContext: "@gotime/compat-go/context",
  goTemporal: "@gotime/compat-go/temporal",
  goTesting: "@gotime/compat-go/testing",
  goTimestamppb: "@gotime/compat-go/timestamppb",
  goDurationpb: "@gotime/compat-go/durationpb",
  json: "@gotime/codecs/json",
  postgres: "@gotime/codecs/postgres",
  mysql: "@gotime/codecs/mysql",
  sqlite: "@gotime/codecs/sqlite",
};

const DAY = "2024-03-04";
const CLOCK = "05:06:07.123456789";
const WALL = `${DAY}T${CLOCK}`;
const ZONED = `${WALL}+01:00[Europe/Berlin]`;
const TIME_SPAN = "PT4H5M6.007008009S";
const SPAN = "P1Y2M3DT4H5M6.007008009S";

const DATE_FIELDS = "year: 2024, month: 3, day: 4";
const CLOCK_FIELDS = "hour: 5, minute: 6, second: 7, millisecond: 123, microsecond: 456, nanosecond: 789";
const UNITS = "hours: 4, minutes: 5, seconds: 6, milliseconds: 7, microseconds: 8, nanoseconds: 9";

const INSTANT = "core.Instant.fromUnix(1709525167, 123456789)";
const BERLIN = 'zones.loadZone("Europe/Berlin")';
const LENGTH = "duration.Duration.nanoseconds(14706007008009n)";
const GO_TIME = 'go.Unix(1709525167, 123456789).In(go.LoadLocation("Europe/Berlin"))';
const GO_LENGTH = "go.DurationOf(14706007008009n)";

const from = (type, text) => `Temporal.${type}.from("${text}")`;
const civilIn = (calendar) => `core.toCivil(${INSTANT}, { zone: ${BERLIN}, calendar: ${calendar} })`;

const asDate = { twins: [from("PlainDate", DAY)], fields: `{ ${DATE_FIELDS} }` };
const asWall = { twins: [from("PlainDateTime", WALL)], fields: `{ ${DATE_FIELDS}, ${CLOCK_FIELDS} }` };
const asZoned = { twins: [from("ZonedDateTime", ZONED)] };
const asLength = { twins: [from("Duration", TIME_SPAN)], fields: `{ ${UNITS} }` };
const asSpan = { twins: [from("Duration", SPAN)], fields: `{ years: 1, months: 2, days: 3, ${UNITS} }` };
const asDays = { twins: [from("Duration", "P1Y2M3D")], fields: "{ years: 1, months: 2, days: 3 }" };
// Enough hours to move a date, and a month.
const asLongSpan = {
  twins: [from("Duration", "P1Y2M3DT1000H")],
  fields:
    "{ years: 1, months: 2, days: 3, hours: 1000, minutes: 0, seconds: 0, milliseconds: 0, microseconds: 0, nanoseconds: 0 }",
};
/** Some numbers of another calendar are also ISO's, so lint may report a call that is right by luck. */
const inOtherCalendar = (name) => ({ code: civilIn(`calendars.${name}`), ...asWall, isRightOnlyByLuck: true });

/** Temporal's `with` refuses Temporal's own dates and times, so there the twin is `fields`. */
export const OUR_VALUES = {
  instant: { code: INSTANT, twins: [from("Instant", ZONED)] },
  length: { code: LENGTH, ...asLength },
  parsedSpan: { code: `civil.parseSpan("${SPAN}")`, ...asSpan },
  negativeSpan: {
    code: `civil.parseSpan("-${SPAN}")`,
    twins: [from("Duration", `-${SPAN}`)],
    fields: asSpan.fields.replace(/\d/g, "-$&"),
  },
  mixedSpan: { code: 'civil.parseSpan("P1DT-1H")', twins: [] },
  spanOfDays: { code: 'civil.parseSpan("P1Y2M3D")', ...asDays },
  spanBetween: {
    code: `civil.spanBetween(core.Instant.fromUnix(0), core.Instant.fromUnix(36907506, 7008009), { largestUnit: "year" })`,
    ...asSpan,
  },
  spanUntil: {
    code: 'civil.CivilDateTime.from("2001-01-01T00:00").spanUntil(civil.CivilDateTime.from("2002-03-04T04:05:06.007008009"), { largestUnit: "year" })',
    ...asSpan,
  },
  dateParts: {
    code: 'civil.CivilDate.from("2001-01-01").spanUntil(civil.CivilDate.from("2002-03-04"), { largestUnit: "year" })',
    ...asDays,
  },
  writtenSpan: { code: "{ years: 1, months: 2, days: 3, time: duration.Duration.hours(1000) }", ...asLongSpan },
  writtenUnits: { code: asSpan.fields, ...asSpan },
  spreadSpan: { code: '{ ...civil.parseSpan("P1Y2M3DT1000H") }', ...asLongSpan },
  spreadDateParts: { code: "{ ...dateParts }", ...asDays },
  date: { code: `civil.CivilDate.from("${DAY}")`, ...asDate },
  timeOfDay: {
    code: `civil.TimeOfDay.from("${CLOCK}")`,
    twins: [from("PlainTime", CLOCK)],
    fields: `{ ${CLOCK_FIELDS} }`,
  },
  dateTime: { code: `civil.CivilDateTime.from("${WALL}")`, ...asWall },
  spreadDateAndTime: { code: "{ ...date, ...timeOfDay }", ...asWall },
  dateInZone: {
    code: '{ ...date, timeZone: "Europe/Berlin" }',
    twins: [`{ ${DATE_FIELDS}, timeZone: "Europe/Berlin" }`],
  },
  dateTimeInZone: {
    code: '{ ...dateTime, timeZone: "Europe/Berlin" }',
    twins: [`{ ${DATE_FIELDS}, ${CLOCK_FIELDS}, timeZone: "Europe/Berlin" }`],
  },
  gregorianCivil: { code: civilIn("core.gregorian"), ...asWall },
  hebrewCivil: inOtherCalendar("hebrew"),
  buddhistCivil: inOtherCalendar("buddhist"),
  japaneseCivil: inOtherCalendar("japanese"),
  persianCivil: inOtherCalendar("persian"),
  julianCivil: inOtherCalendar("julian"),
  labelledCivil: {
    code: '{ ...hebrewCivil, calendar: "hebrew" }',
    twins: [`{ calendar: "hebrew", year: 5784, monthCode: "M05L", day: 24, ${CLOCK_FIELDS} }`],
  },
  interval: { code: "civil.Interval.from({ start: instant, end: duration.add(instant, length) })", twins: [] },
  zone: { code: BERLIN, twins: ['"Europe/Berlin"'] },
  fixedZone: { code: "core.fixedZone(19800)", twins: ['"+05:30"'] },
  calendar: { code: "calendars.hebrew", twins: ['"hebrew"'] },
  instantAndZone: { code: "{ instant, zone }", ...asZoned },
  goTime: { code: GO_TIME, ...asZoned },
  goDuration: { code: GO_LENGTH, ...asLength },
  goLocation: { code: 'go.LoadLocation("Europe/Berlin")', twins: ['"Europe/Berlin"'] },
};

/** Each method is tried on a value equal to ours, which shows a misread in `equals`, and on one that differs all over. */
export const RECEIVERS = Object.fromEntries(
  ["Instant", "ZonedDateTime", "PlainDate", "PlainTime", "PlainDateTime", "PlainYearMonth", "PlainMonthDay"].map(
    (type) => [type, [from(type, ZONED), from(type, "2021-11-20T21:22:23.987654321+01:00[Europe/Berlin]")]],
  ),
);
RECEIVERS.Duration = [from("Duration", SPAN), from("Duration", "PT9H9M9.1S")];

/** Values of two calendars are never equal, so `equals` needs one more receiver. */
export const hebrewReceiver = (type) => from(type, `${ZONED}[u-ca=hebrew]`);

const inCalendars = (name, type, text, rest) =>
  Object.fromEntries(
    ["iso8601", "gregory", "hebrew", "buddhist", "japanese", "chinese"].map((id) => [
      `${name}_${id}`,
      { code: from(type, `${text}[u-ca=${id}]`), ...rest },
    ]),
  );

const ourWall = [`civil.CivilDateTime.from("${WALL}")`, asWall.fields];

/** `converted` is what each conversion from Temporal must give. */
export const TEMPORAL_VALUES = {
  temporalInstant: {
    code: from("Instant", ZONED),
    twins: [INSTANT, GO_TIME],
    converted: { fromTemporalInstant: INSTANT, FromTemporal: `${GO_TIME}.Local()` },
  },
  ...inCalendars("zoned", "ZonedDateTime", ZONED, {
    twins: [INSTANT, GO_TIME, `{ ${DATE_FIELDS}, ${CLOCK_FIELDS}, offset: 3600 }`, ...ourWall],
    converted: {
      fromTemporalInstant: INSTANT,
      fromTemporalZoned: `{ instant: ${INSTANT}, zone: ${BERLIN} }`,
      FromTemporal: GO_TIME,
    },
  }),
  ...inCalendars("plainDate", "PlainDate", DAY, { twins: [`civil.CivilDate.from("${DAY}")`, asDate.fields] }),
  ...inCalendars("plainDateTime", "PlainDateTime", WALL, { twins: ourWall }),
  plainTime: { code: from("PlainTime", CLOCK), twins: [`civil.TimeOfDay.from("${CLOCK}")`, `{ ${CLOCK_FIELDS} }`] },
  yearMonth: { code: from("PlainYearMonth", DAY), twins: ["{ year: 2024, month: 3 }"] },
  monthDay: { code: from("PlainMonthDay", DAY), twins: ["{ month: 3, day: 4 }"] },
  // No Gregorian fields mean the same as these.
  yearMonth_hebrew: { code: from("PlainYearMonth", `${DAY}[u-ca=hebrew]`), twins: [] },
  monthDay_hebrew: { code: from("PlainMonthDay", `${DAY}[u-ca=hebrew]`), twins: [] },
  hoursAndBelow: {
    code: from("Duration", TIME_SPAN),
    twins: [LENGTH, GO_LENGTH, `{ time: ${LENGTH} }`],
    converted: { fromTemporalDuration: LENGTH },
  },
  daysAndAbove: { code: from("Duration", "P1Y2M1W3D"), twins: ["{ years: 1, months: 2, weeks: 1, days: 3 }"] },
  allUnits: { code: from("Duration", SPAN), twins: [`{ years: 1, months: 2, days: 3, time: ${LENGTH} }`] },
  negativeUnits: {
    code: from("Duration", `-${SPAN}`),
    twins: [`{ years: -1, months: -2, days: -3, time: ${LENGTH}.negate() }`],
  },
};

/** An argument of each kind that signatures.ts names. */
export const SAMPLES = {
  instant: "instant",
  duration: "length",
  date: 'civil.CivilDate.from("2021-11-20")',
  dateTime: 'civil.CivilDateTime.from("2021-11-20T21:22:23.987654321")',
  timeOfDay: 'civil.TimeOfDay.from("21:22:23.987654321")',
  interval: "interval",
  intervals: "[interval]",
  zone: "zone",
  calendar: "calendar",
  Time: "goTime",
  Duration: "goDuration",
  Location: "goLocation",
  options: "{}",
  zoneOptions: "{ zone }",
  fields: asDate.fields,
  dateSpan: "{ months: 1 }",
  span: "parsedSpan",
  step: "{ days: 1 }",
  unit: '"hour"',
  dateUnit: '"month"',
  dateChanges: "{ day: 15 }",
  timeChanges: "{ hour: 9 }",
  integer: "2",
  layout: "go.RFC3339Nano",
  dateLayout: "go.DateOnly",
  wallLayout: "go.DateTime",
  wallText: '"2024-03-04 05:06:07"',
  timestampStyle: '"rfc9557"',
  locale: '"en"',
  abbreviation: '"CET"',
  bytes: "null",
  saturate: "core.saturate",
  Temporal: "Temporal",
};

/** Declares every value under its name. */
export const DECLARATIONS = Object.entries({ ...OUR_VALUES, ...TEMPORAL_VALUES })
  .map(([name, { code }]) => `const ${name} = ${code};\n`)
  .join("");

/** The zone of every job. */
export const ZONE = "America/New_York";
/** How Postgres prints a timestamptz, as a Go layout. */
export const POSTGRES = "2006-01-02 15:04:05.999999-07";
/** The length of the array that the sorting job sorts. */
export const SORT_LENGTH = 64;
/** The step of the job that finds the start of one. */
export const STEP_MINUTES = 15;
/** How many intervals the merging job merges. */
export const MERGE_LENGTH = 100_000;
/** How many values the jobs on series take from each. */
export const SERIES_MONTHS = 12;
/** How far growth.ts goes into a series before it first weighs the heap. */
export const SERIES_VALUES = 100_000;
/** By how much growth.ts multiplies a size. */
export const GROWTH = 10;
/** A layout with no year. It is syslog's, but for the padding of the day, which few libraries read. */
export const NO_YEAR = "Jan 02 15:04:05";
/** The year that such text is read in. It is a leap year, so that it has every date. */
export const REFERENCE_YEAR = 2024;
/** An instant in that year. */
export const REFERENCE_MILLIS = Date.UTC(REFERENCE_YEAR, 6);

/** What JavaScript charges for whatever the library does: libraries/floors.ts measures each. */
export const FLOORS = ["object", "bigint", "bytes", "clocks"] as const;
export type Floor = (typeof FLOORS)[number];

/** One operation that a service calls in a loop. */
export interface Job {
  title: string;
  /** What its result is made of. A number or a boolean is free, and a string or an array counts as an object. */
  makes: Floor[];
  /** How many times faster than the best library it must be; by default just no slower. */
  lead?: number;
  /** Whether it must be near Go's own time, with no allowance for what it makes. */
  racesGo?: boolean;
  /** The contestant that `lead` is measured over, where that is not the best library. */
  rival?: string;
  /** The job of gotime's own that `lead` is measured over. The two give the same results. */
  baseline?: string;
}

function job(title: string, ...makes: Floor[]): Job {
  return { title, makes };
}

function headline(title: string, lead: number, ...makes: Floor[]): Job {
  return { title, makes, lead, racesGo: true };
}

function leading(title: string, lead: number): Job {
  return { title, makes: ["object"], lead };
}

/** A job that may take `most` times the time of a rival or a baseline. */
function within(title: string, most: number, beside: Pick<Job, "rival" | "baseline">): Job {
  return { title, makes: ["object"], lead: 1 / most, ...beside };
}

/** The jobs. Those that Go has come first. */
export const JOBS = {
  parseRfc3339: headline("parse RFC3339Nano", 3, "object"),
  formatRfc3339: headline("format RFC3339Nano", 2, "object"),
  parseInZone: headline("parse DateTime in a zone", 3, "object"),
  formatRfc1123: headline("UnixMilli to RFC1123Z in a zone", 3, "object"),
  hourInZone: headline("UnixMilli to the hour in a zone", 3),
  addMonth: headline("AddDate a month in a zone", 3, "object"),
  parseDuration: headline("ParseDuration", 3, "object"),
  parseUtc: leading("parse DateTime in UTC", 2),
  parseLayout: job("parse a layout with a fraction and an offset", "object"),
  formatUtc: leading("format DateTime in UTC", 2),
  timeString: job("String", "object"),
  add: job("Add", "object"),
  sub: job("Sub", "object"),
  before: job("Before"),
  equal: job("Equal"),
  sort: job(`copy and sort an array of ${SORT_LENGTH} Times`, "object"),
  truncate: job("Truncate", "object"),
  round: job("Round", "object"),
  inZone: job("In", "object"),
  now: job("Now", "clocks", "object"),
  nowAdd: job("Now().Add", "clocks", "object"),
  since: job("Since", "clocks", "object"),
  fromUnix: job("Unix(seconds, 0)", "object"),
  fromUnixMilli: job("UnixMilli(n)", "object"),
  fromUnixMicro: job("UnixMicro(n)", "object"),
  fromUnixNano: job("Unix(0, bigint)", "object"),
  unix: job("t.Unix()", "bigint"),
  unixMilli: job("t.UnixMilli()", "bigint"),
  unixNano: job("t.UnixNano()", "bigint"),
  makeDate: job("time.Date in a zone", "object"),
  date: job("t.Date() in a zone", "object"),
  clock: job("t.Clock() in a zone", "object"),
  weekday: job("Weekday in a zone"),
  yearDay: job("YearDay in a zone"),
  isoWeek: job("ISOWeek in a zone", "object"),
  zone: job("t.Zone()", "object"),
  toJson: job("toJSON", "object"),
  marshalText: job("MarshalText", "bytes"),
  marshalBinary: job("MarshalBinary", "bytes"),
  unmarshalText: job("UnmarshalText of bytes", "object"),
  unmarshalBinary: job("UnmarshalBinary", "object"),
  durationAdd: job("d.Add", "object"),
  durationCompare: job("d.Compare"),
  durationMul: job("d.Mul(integer)", "object"),
  durationJitter: job("d.Mul(fraction)", "object"),
  durationDiv: job("d.Div", "object"),
  durationQuo: job("d.Quo", "bigint"),
  durationRound: job("d.Round", "object"),
  durationSeconds: job("d.Seconds()"),
  durationMillis: job("d.Milliseconds()", "bigint"),
  durationNanos: job("d.Nanoseconds()", "bigint"),
  durationString: job("d.String()", "object"),

  loadZone: job("load a zone again"),
  loadZoneAnyCase: job("loadZone again, in another letter case"),
  toCivil: job("toCivil in a zone", "object"),
  toHebrew: job("toCivil in the Hebrew calendar", "object"),
  toDate: job("to a Date", "object"),
  fromDate: job("from a Date", "object"),
  parsePostgres: leading("parseTimestamp of Postgres's timestamptz", 2),
  formatHttp: job("formatTimestamp for HTTP", "object"),
  parseHttp: within("parseTimestamp of HTTP's form", 1, { rival: "date" }),
  parseMail: within("parseTimestamp of mail's form", 1, { rival: "date" }),
  parseDateString: within("parseTimestamp of Date#toString's form", 1, { rival: "date" }),
  parseNoSeconds: within("parseTimestamp of ISO text with no seconds", 1, { rival: "date" }),
  formatRfc9557: job("formatTimestamp as RFC 9557", "object"),
  formatWords: job("format in words", "object"),
  formatNames: within("format in words, with `names`", 2, { baseline: "formatWords" }),
  parseUnix: job("parseUnix", "object"),
  formatUnix: job("formatUnix", "object"),
  parseIsoDuration: job("parseIsoDuration", "object"),
  parseLongDuration: job("parseLongDuration", "object"),
  afterFunc: within("start and stop an AfterFunc", 2, { rival: "set-timeout" }),
  timerReset: within("Reset one of many running timers", 2, { rival: "set-timeout" }),
  withTimeout: within("WithTimeout, then cancel", 1.1, { rival: "set-timeout" }),
  chanRecv: within("a value through a buffered Chan, by Recv", 2, { rival: "async-generator" }),
  chanIterate: within("a value through a buffered Chan, by its iterator", 2, { rival: "async-generator" }),
  selectPromises: within("Select of two promises", 1, { rival: "promise-race" }),
  selectChans: within("Select of two busy Chans", 1, { rival: "promise-race" }),
  startOfDay: leading("startOf a day in a zone", 5),
  spanBetween: leading("spanBetween in a zone", 5),
  civilDateAt: leading("CivilDate.at in a zone", 5),
  civilDateFrom: leading("CivilDate.from text", 5),
  civilDateAdd: leading("CivilDate.add a month", 5),
  daysUntil: leading("CivilDate.daysUntil", 5),
  timeOfDayFrom: job("TimeOfDay.from text", "object"),
  timeOfDayAdd: job("TimeOfDay.add", "object"),
  civilDateTimeFrom: job("CivilDateTime.from text", "object"),
  civilDateTimeAdd: job("CivilDateTime.add a month", "object"),
  civilDateTimeToInstant: job("CivilDateTime.toInstant in a zone", "object"),
  civilDateTimeToString: job("CivilDateTime.toString", "object"),
  startOfStep: job(`startOf a step of ${STEP_MINUTES} minutes in a zone`, "object"),
  roundTo: job("roundTo an hour in a zone", "object"),
  parseReference: job("parse with the year of a reference, in a zone", "object"),
  overlaps: job("Interval.overlaps"),
  mergeIntervals: job(`Interval.merge of ${MERGE_LENGTH.toLocaleString("en")}`, "object"),
  seriesInZone: job(`${SERIES_MONTHS} values of a monthly series in a zone`, "object"),
  seriesOfDates: job(`${SERIES_MONTHS} values of a monthly series of dates`, "object"),
} satisfies Record<string, Job>;

export type JobName = keyof typeof JOBS;

/** The same instants and durations in each form that some library takes. */
export interface Inputs {
  millis: number[];
  rfc3339: string[];
  dateTimes: string[];
  dateTexts: string[];
  /** Such as "13:40:05.250". */
  timeTexts: string[];
  /** Such as "2024-03-04T13:40:05.250". */
  isoDateTimes: string[];
  yearless: string[];
  postgres: string[];
  httpDates: string[];
  mailDates: string[];
  /** As `Date#toString` writes them. */
  dateStrings: string[];
  /** ISO 8601 with an offset and no seconds. */
  isoMinutes: string[];
  /** Seconds since 1970, with three decimals. */
  unixTexts: string[];
  /** From 0.5 to 1.5, with all the digits of a random number. */
  fractions: number[];
  durationMillis: number[];
  durations: string[];
  isoDurations: string[];
  /** With days, as in "2d3h". */
  longDurations: string[];
}

/** What a worker is to measure. */
export interface Order {
  library: string;
  /** Whether the process first runs age.ts. */
  isAged: boolean;
  /** Whether only to try each job once, untimed, and report those that fail. */
  isTrial: boolean;
  jobs: string[];
  inputs: Inputs;
}

/** One job in one library. */
export interface Task {
  /** The measured work, on the input at `index`. It indexes with `!`, as a shared function for that would add its own time. */
  run(index: number): unknown;
  /** A result in a form that all libraries share, to check that they did the same work. */
  digest(result: never): unknown;
  /** Whether `run` gives a promise, which is awaited before the next call. */
  isAsync?: boolean;
  /** How many calls make a pass, for work too slow to do once for each input. */
  calls?: number;
}

/**
 * The jobs that a library can do. A task that needs its own set-up is given as a function, which is called only if the job
 * is wanted. Set-up that uses a name which some release lacks must go there, or `--against` could run none of the jobs.
 */
export type Library = (inputs: Inputs) => Partial<Record<JobName | Floor, Task | (() => Task)>>;

/** What a worker found for one job. */
export interface Measure {
  nanos: number;
  digests: unknown[];
  /** The message of the error that ended a trial. */
  failure?: string;
}

/** What growth.ts found: each figure at the larger size, divided by that at the smaller. */
export interface Growth {
  merge: number;
  sort: number;
  seriesHeap: number;
}

/** A task whose results are compared as they are, or through `digest`. */
export function task<T>(run: (index: number) => T, digest: (result: T) => unknown = (result) => result): Task {
  return { run, digest };
}

/** A task with one large input. */
export function singleTask<T>(run: () => T, digest: (result: T) => unknown): Task {
  return { run, digest, calls: 1 };
}

/** A monthly series as the users of a library with none write it: each value is counted from the start. */
export function monthly<T>(after: (months: number) => T): T[] {
  const values: T[] = [];
  for (let months = 0; months < SERIES_MONTHS; months++) values.push(after(months));
  return values;
}

/** A task that takes until its promise is fulfilled. */
export function asyncTask<T>(run: (index: number) => Promise<T>, digest: (result: T) => unknown): Task {
  return { run, digest, isAsync: true };
}

/** RFC 9557 text as its milliseconds and its zone, since libraries differ in the zeros that they write. */
export function millisAndZone(text: string): string {
  const bracket = text.indexOf("[");
  return `${Date.parse(text.slice(0, bracket))}${text.slice(bracket)}`;
}

/** A date and time with no zone as milliseconds, since libraries differ in the zeros that they write. */
export function wallMillis(dateTime: unknown): number {
  return Date.parse(`${dateTime}Z`);
}

/** The same for a time of day. */
export function millisOfDay(time: unknown): number {
  return wallMillis(`1970-01-01T${time}`);
}

/** A span in whole months, on which libraries agree better than on its days. */
export function wholeMonths(span: { years?: number; months?: number }): number {
  return (span.years ?? 0) * 12 + (span.months ?? 0);
}

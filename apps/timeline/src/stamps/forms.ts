import * as time from "@gotime/compat-go";
import { AFTER_CLOCK, CLOCK, ZONE } from "./clock.ts";
import type { DateStamp, Stamp } from "./stamp.ts";

interface Form {
  pattern: RegExp;
  stampOf(match: RegExpExecArray): Stamp;
}

/** The groups of a pattern that hold each part. `clock` is the first of the six of `CLOCK`. */
interface Groups {
  year?: number;
  month: number;
  day: number;
  clock: number;
}

const MONTH_NAMES = "january february march april may june july august september october november december".split(" ");
const MONTH_NUMBERS = new Map(MONTH_NAMES.map((name, index) => [name.slice(0, 3), `${index + 1}`]));
const MONTH = String.raw`(${MONTH_NAMES.flatMap(spellingsOf).join("|")}|[Ss]ept)\.?`;
const WEEKDAY_NAME = "(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)(?:[a-z]{0,3}day)?";
const WEEKDAY = `(?:${WEEKDAY_NAME},? +)?`;
const STARTS_WITH_WEEKDAY = new RegExp(`^${WEEKDAY_NAME}`);
const THIS_YEAR = time.Now().Year();
const YEAR = String.raw`((?:19|20)\d\d)`;
const HAS_SECONDS = String.raw`(?=\d\d?:\d\d:\d\d)`;

/** Seconds, or a finer unit, between 2001 and 2096. */
export const RECENT_COUNT = String.raw`[123]\d{9}(?:\d{3}){0,3}(?:\.\d+)?`;
export const ANY_COUNT = String.raw`-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?`;
export const COUNT_END = String.raw`(?![\w:/-]|\.\d)`;

/** The form of a whole number at the start of a line, which could as well be an ID. */
export const BARE_NUMBER = "bare number";
export const COMMON_LOG = "common log";

const FORMS: readonly Form[] = [
  // RFC 3339, Go's log and Time.String(), Postgres. A dash before four digits is punctuation, and a date
  // that is joined both to a word and to its time is part of a file's name.
  dateForm(
    "year first",
    String.raw`((?<![^\s="[])(?:\+|-(?![1-9]\d{3}\D))\d{4,}|(?<!\d)\d{4,})[-/.](\d\d?)[-/.](\d\d?)(?:[Tt]|,? +| - ${HAS_SECONDS}|(?:[,;\t]|(?<![\w.-].{10})[-_])${HAS_SECONDS})${CLOCK}`,
    { year: 1, month: 2, day: 3, clock: 4 },
  ),
  dateForm(COMMON_LOG, String.raw`(?<!\d)(\d\d)/${MONTH}/(\d{4})[: ]${CLOCK}`, { day: 1, month: 2, year: 3, clock: 4 }),
  // Unix's `date` and Apache's error log, whose zone is on either side of the year; with no year, syslog.
  {
    pattern: sticky(
      String.raw`\b${WEEKDAY}${MONTH} +(\d\d?) +${HAS_SECONDS}${CLOCK}(?: ${YEAR}(?![\w-]|\.\d)${ZONE})?`,
    ),
    stampOf(match) {
      const stamp = dateStamp("syslog", match, { month: 1, day: 2, clock: 3, year: 9 });
      // Where no weekday shows that the form has a year, one that is yet to come starts the message, as in `2048 bytes`.
      if (Number(stamp.year) > THIS_YEAR && !STARTS_WITH_WEEKDAY.test(match[0])) return { ...stamp, year: undefined };
      return match[10] ? { ...stamp, zone: match[10] } : stamp;
    },
  },
  // klog and glog.
  dateForm("klog", String.raw`\b[IWEF]${YEAR}?(\d\d)(\d\d) ${CLOCK}`, { year: 1, month: 2, day: 3, clock: 4 }),
  // Mail, HTTP, Tomcat, PHP, Redis.
  dateForm("day first", String.raw`\b${WEEKDAY}(\d\d?)[ -]${MONTH}[ -](\d{4}),? +${CLOCK}`, {
    day: 1,
    month: 2,
    year: 3,
    clock: 4,
  }),
  // Java's logging, JavaScript's Date.
  dateForm("month first", String.raw`\b${WEEKDAY}${MONTH} +(\d\d?),? (\d{4})(?:,| at)? +${CLOCK}`, {
    month: 1,
    day: 2,
    year: 3,
    clock: 4,
  }),
  dateForm("basic", String.raw`(?<!\d)${YEAR}(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)(?:[.,](\d+))?(?!\d)${AFTER_CLOCK}`, {
    year: 1,
    month: 2,
    day: 3,
    clock: 4,
  }),
  dateForm("logcat", String.raw`^(\d\d)-(\d\d) (?=[\d:]{8}\.\d{3})${CLOCK}`, { month: 1, day: 2, clock: 3 }),
  unixForm(String.raw`(?:(?<![\w.-])ts=|"ts": ?)"?(${ANY_COUNT})${COUNT_END}`, () => "ts"),
  // A number just before a date is an ID.
  unixForm(
    String.raw`(?:^(?:[A-Z-]+ )?\[?|\baudit\()(${RECENT_COUNT})(?![\w/-]|\.\d|\W{1,3}\d{4}[-/]\d\d[-/]\d\d[T ])`,
    (count) => (count.includes(".") ? "number" : BARE_NUMBER),
  ),
];

const ANY_FORM = new RegExp(FORMS.map(({ pattern }) => withoutGroups(pattern.source)).join("|"));

/** The first timestamp of a known form in `text`. */
export function firstStamp(text: string): Stamp | undefined {
  const start = text.search(ANY_FORM);
  return start < 0 ? undefined : stampAt(text, start);
}

/** The timestamp of a known form that starts at `start`. */
export function stampAt(text: string, start: number): Stamp | undefined {
  for (const { pattern, stampOf } of FORMS) {
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    if (match) return stampOf(match);
  }
  return undefined;
}

function dateForm(name: string, source: string, groups: Groups): Form {
  return { pattern: sticky(source), stampOf: (match) => dateStamp(name, match, groups) };
}

function unixForm(source: string, nameOf: (count: string) => string): Form {
  return {
    pattern: sticky(source),
    stampOf: ({ index, 0: text, 1: count = "" }) => ({
      form: nameOf(count),
      start: index,
      end: index + text.length,
      count,
    }),
  };
}

function dateStamp(form: string, match: RegExpExecArray, groups: Groups): DateStamp {
  const month = match[groups.month] ?? "";
  return {
    form,
    start: match.index,
    end: match.index + match[0].length,
    year: groups.year === undefined ? undefined : match[groups.year],
    month: month.length > 2 ? (MONTH_NUMBERS.get(month.slice(0, 3).toLowerCase()) ?? month) : month,
    day: match[groups.day] ?? "",
    hour: match[groups.clock] ?? "",
    minute: match[groups.clock + 1] ?? "",
    second: match[groups.clock + 2] ?? "00",
    fraction: match[groups.clock + 3] ?? "",
    meridiem: match[groups.clock + 4] ?? "",
    zone: match[groups.clock + 5] ?? "",
  };
}

/** A search is much quicker when it captures nothing. */
function withoutGroups(source: string): string {
  return source.replace(/\\.|\[[^\]]*\]|\((?!\?)/g, (token) => (token === "(" ? "(?:" : token));
}

function sticky(source: string): RegExp {
  return new RegExp(source, "y");
}

/** Long or short, with a capital or without; and short in capitals. */
function spellingsOf(name: string): string[] {
  const initial = name.charAt(0);
  return [
    `[${initial.toUpperCase()}${initial}]${name.slice(1, 3)}(?:${name.slice(3)})?`,
    name.slice(0, 3).toUpperCase(),
  ];
}

// The time of day, and what may follow it. The constants are parts of regular expressions.

/** Those of the IANA data, and then those that it has dropped and other programs still write. */
const ABBREVIATIONS = `
  UTC UCT GMT [ECMP][SD]T [CEWM]ES?T A[CEKW]?[SD]T [BGJKS]ST [HIN][SD]T NZ[SD]T [CEW]AT SAST HKT PKT MS[KD] WI[BT] WITA ChST
  utc AFT ALMT AMT ART AZT BDT BOT BRS?T CLS?T COT ECT FJT ICT IR[SD]T MMT MYT NPT PET PHT PYS?T SGT TRT UYT UZT VET WAST`;
const ABBREVIATION = `(?:${ABBREVIATIONS.trim().split(/\s+/).join("|")})`;
const AREA =
  "(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific|Etc|US|Canada|Brazil|Chile|Mexico)";
const ZONE_NAME = String.raw`${AREA}/[A-Z][\w/+-]*`;
/** The hours and minutes of a zone of today, with no colon. */
const USUAL_OFFSET = String.raw`(?:0\d|1[0-4])(?:00|30|45)?(?!\d)`;
/** Dashes may part the fields of a line, as in `-1234-INFO`, where the number is a process's. */
const OFFSET = String.raw`(?!-(?!${USUAL_OFFSET})\d+-)[+-](?:\d\d(?::?\d\d){0,2}|\d:\d\d)(?!\d)`;
/** After a space it must look like a real offset, since `-12 degrees` and `-1234` may start the message. */
const SPACED_OFFSET = String.raw`[+-](?:\d\d?:\d\d(?::\d\d)?|0\d{3}|1[0-4](?:00|30|45)|0\d|1[0-4](?! [a-z]))(?![\w%]|[.:]\d)`;
const NAMED_ZONE = String.raw`(?:(?:GMT|UTC)[+-]\d\d?(?::?\d\d)?|${ABBREVIATION}|${ZONE_NAME})(?![\w+-])`;

/** One group: the zone, if there is one. Of an abbreviation and an offset, it is the offset. */
export const ZONE = String.raw`(?:(?: (?=Z(?![\w:]))| (?:${ABBREVIATION} ?(?=[+-]\d\d:?\d\d))?(?=${SPACED_OFFSET})| *[[(]?(?=${NAMED_ZONE}))?([Zz](?![a-z])|${OFFSET}|${NAMED_ZONE}))?`;
/** How Linux starts its messages about sleep. */
const POWER_MANAGEMENT = "PM: (?:suspend|resume|hibernation)";

/** Two groups: AM or PM, and the zone. */
export const AFTER_CLOCK = String.raw`(?:[ ]?(?!${POWER_MANAGEMENT})([AaPp]\.?[Mm])(?![\w=/-]|\.\w)\.?)?${ZONE}`;
/** Six groups: the hour, minute, second and fraction, AM or PM, and the zone. */
export const CLOCK = String.raw`(\d\d?):(\d\d)(?::(\d\d)(?:(?:[.,]|:(?=\d{3}(?![\d:])))(\d+))?(?!\d)|(?!:?\d))${AFTER_CLOCK}`;

/** A time of day in any form, but no part of an IPv6 or MAC address, or of a file's name. */
export const ANY_CLOCK = /(?<![\d:a-f_])\d\d?:\d\d?:\d\d?(?::\d{1,3})?(?![\da-f]|:[\da-f])/;

/** Most abbreviations end in T, and so do these words. */
const WORDS =
  "GET|PUT|POST|SET|HIT|NOT|OUT|NET|INIT|EXIT|QUIT|WAIT|TEST|CRIT|LIST|SENT|START|ALERT|AUDIT|EVENT|ABORT|RESET";
/** As in `EST5EDT`, `Pacific Standard Time` and `cet`. */
const LOOSE_ZONE = String.raw`[A-Z]{3}\d[A-Z]{3}|(?:[A-Z][a-z]*\.? ){1,3}(?:Standard|Daylight|Summer) Time|(?:gmt|[ecmp][sd]t|[ce]es?t|[bijk]st|hkt)\b`;
const DOUBT_AFTER = new RegExp(
  String.raw`[\s,;|[(]{1,3}(${NAMED_ZONE}|${LOOSE_ZONE}|[AP]M\b|(?!(?:${WORDS})\b)[A-Z]{2,4}T\b|[+-]\d\d?(?::?\d\d)?(?![\w%.]))`,
  "y",
);
const DOUBT_BEFORE = new RegExp(String.raw`(?<=\b(${ABBREVIATION}) )`, "y");

/** Text beside a timestamp that was not taken for its zone, but could be. */
export function possibleZone(line: string, start: number, end: number): string | undefined {
  DOUBT_AFTER.lastIndex = end;
  DOUBT_BEFORE.lastIndex = start;
  return (DOUBT_AFTER.exec(line) ?? DOUBT_BEFORE.exec(line))?.[1];
}

/** As in `05:06:10 PM: saved`, where `PM` may be a tag, and in `05:06:11-1200-INFO`, where the number may be an ID. */
const DOUBTFUL_END = /(?<=(?:0[1-9]|1[01]):\d\d:[\d.,]+ (PM)):|(?<=\d(-\d\d(?:\d\d)?))-/y;

/** The end of a timestamp, if that could as well be the start of the message. */
export function possibleMessage(line: string, end: number): string | undefined {
  DOUBTFUL_END.lastIndex = end;
  const match = DOUBTFUL_END.exec(line);
  return match?.[1] ?? match?.[2];
}

import { daysInMonth, type GregorianDate, MAX_YEAR, pad, show, twoDigits } from "@gotime/core/internal";
import { CHAR_MINUS, CHAR_ZERO, MONTHS_PER_YEAR } from "@gotime/core/units";

const PLAIN_LENGTH = "2006-01-02".length;
const MAX_PLAIN_YEAR = 9999;
/** ISO 8601 signs a long year, and Postgres does not. */
const LONG_DATE = /^([+-]?)(\d{4,})-(\d\d)-(\d\d)( BC)?$/;

/** Reads a date as ISO 8601 or Postgres writes it. Its year may be past the bounds. */
export function readDate(text: string): GregorianDate {
  const date = readPlainDate(text) ?? readLongDate(text);
  const { year, month, day } = date;
  if (month < 1 || month > MONTHS_PER_YEAR) refuseText(text, `there is no month ${month}`);
  if (day < 1 || day > daysInMonth(year, month)) refuseText(text, `the month has ${daysInMonth(year, month)} days`);
  return date;
}

/** A fast path beside `readLongDate`, for four-digit years. */
function readPlainDate(text: string): GregorianDate | undefined {
  if (text.length !== PLAIN_LENGTH || text.charCodeAt(4) !== CHAR_MINUS || text.charCodeAt(7) !== CHAR_MINUS) return;
  const century = twoDigits(text, 0);
  const year = twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  return (century | year | month | day) < 0 ? undefined : { year: century * 100 + year, month, day };
}

function readLongDate(text: string): GregorianDate {
  const [, sign, digits, month, day, isBc] = LONG_DATE.exec(text) ?? refuseText(text, 'write it like "1990-03-10"');
  const count = Math.min(Number(digits), MAX_YEAR);
  if (isBc && sign) refuseText(text, "a year BC has no sign");
  if (count === 0 && (isBc || sign === "-")) refuseText(text, "there is no such year");
  const year = isBc ? 1 - count : sign === "-" ? -count : count;
  return { year, month: Number(month), day: Number(day) };
}

function refuseText(text: string, reason: string): never {
  throw new RangeError(`invalid date ${show(text)}: ${reason}`);
}

/** A fast path beside core's `isoDateText`. It gives `undefined` unless the year has four digits. */
export function plainDateText({ year, month, day }: GregorianDate): string | undefined {
  if (year < 0 || year > MAX_PLAIN_YEAR) return undefined;
  // biome-ignore format: a line for each field
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), CHAR_MINUS,
    digit(month, 10), digit(month, 1), CHAR_MINUS,
    digit(day, 10), digit(day, 1),
  );
}

function digit(value: number, place: number): number {
  return CHAR_ZERO + (((value / place) | 0) % 10);
}

/** Postgres has no year 0: the year before 1 is 1 BC. */
export function postgresDateText({ year, month, day }: GregorianDate): string {
  return `${pad(year > 0 ? year : 1 - year, 4)}-${pad(month)}-${pad(day)}${year > 0 ? "" : " BC"}`;
}

import type { GregorianDate } from "../calendar/epoch-day.ts";
import { splitSeconds } from "../integers.ts";
import { CHAR_COLON, CHAR_MINUS, CHAR_ZERO, SECONDS_PER_MINUTE } from "../units.ts";
import { fractionText, pad } from "./digits.ts";

/** A date as `2006-01-02`. A year outside 0000-9999 has a sign and six or more digits. */
export function isoDateText({ year, month, day }: GregorianDate): string {
  if (year < 0 || year > 9999) return `${year < 0 ? "-" : "+"}${pad(Math.abs(year), 6)}-${pad(month)}-${pad(day)}`;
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

/** A date, and any `time` after it, as Postgres writes them. It has no year 0: the year before 1 is 1 BC. */
export function postgresDateText({ year, month, day }: GregorianDate, time = ""): string {
  return `${pad(year > 0 ? year : 1 - year, 4)}-${pad(month)}-${pad(day)}${time}${year > 0 ? "" : " BC"}`;
}

/** A time as `15:04:05.999999999`. The hours may pass 23. */
export function clockText(seconds: number, nanos: number): string {
  const { hour, minute, second } = splitSeconds(seconds);
  // biome-ignore format: a line for each field
  const rest = String.fromCharCode(
    digit(hour % 10, 1), CHAR_COLON,
    digit(minute, 10), digit(minute, 1), CHAR_COLON,
    digit(second, 10), digit(second, 1),
  );
  return Math.floor(hour / 10) + rest + fractionText(nanos);
}

/** An offset as `-05:00`, with seconds only where it has some. */
export function offsetText(offset: number): string {
  const text = (offset < 0 ? "-" : "+") + clockText(Math.abs(offset), 0);
  return offset % SECONDS_PER_MINUTE === 0 ? text.slice(0, -":00".length) : text;
}

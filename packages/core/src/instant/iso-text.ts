import { dateOfEpochDay } from "../calendar/epoch-day.ts";
import { fractionText, pad } from "../integers.ts";
import { MINUTES_PER_HOUR, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "../units.ts";
import type { Moment } from "./moment.ts";

/** ISO 8601 in UTC. */
export function isoText({ epochDay, secondOfDay, nanosecond }: Moment): string {
  return `${isoDateText(epochDay)}T${clockText(secondOfDay)}${fractionText(nanosecond)}Z`;
}

/** A day as `2006-01-02`. A year outside 0000-9999 has a sign and six or more digits. */
export function isoDateText(epochDay: number): string {
  const { year, month, day } = dateOfEpochDay(epochDay);
  const longYear = (year < 0 ? "-" : "+") + pad(Math.abs(year), 6);
  return `${year < 0 || year > 9999 ? longYear : pad(year, 4)}-${pad(month)}-${pad(day)}`;
}

function clockText(seconds: number): string {
  const hours = Math.floor(seconds / SECONDS_PER_HOUR);
  const minutes = Math.floor(seconds / SECONDS_PER_MINUTE) % MINUTES_PER_HOUR;
  return `${pad(hours)}:${pad(minutes)}:${pad(seconds % SECONDS_PER_MINUTE)}`;
}

/** An offset as `-05:00`, with seconds only where it has some. */
export function offsetText(offset: number): string {
  const text = (offset < 0 ? "-" : "+") + clockText(Math.abs(offset));
  return offset % SECONDS_PER_MINUTE === 0 ? text.slice(0, -":00".length) : text;
}

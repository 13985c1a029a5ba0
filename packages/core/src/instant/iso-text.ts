import { dateOfEpochDay } from "../calendar/epoch-day.ts";
import { clockText, isoDateText } from "../encoding/iso-writing.ts";
import type { Moment } from "./moment.ts";

/** ISO 8601 in UTC. */
export function isoText({ epochDay, secondOfDay, nanosecond }: Moment): string {
  return `${isoDateText(dateOfEpochDay(epochDay))}T${clockText(secondOfDay, nanosecond)}Z`;
}

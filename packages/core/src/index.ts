export type { Integer } from "./arguments/checks.ts";
export { type Overflow, OverflowError, orUndefined, saturate } from "./arguments/overflow.ts";
export type { Calendar, CalendarDate } from "./calendar/calendar.ts";
export { gregorian } from "./calendar/gregorian.ts";
export { type AddDateOptions, addDate, type DateSpan, type MonthEnd } from "./civil/add-date.ts";
export {
  type CivilFields,
  type CivilOptions,
  type CivilTime,
  type FromCivilOptions,
  fromCivil,
  toCivil,
} from "./civil/civil.ts";
export { systemClock } from "./clock/system-clock.ts";
export type { Clock } from "./instant/instant.ts";
export { Instant } from "./instant/instant.ts";
export type { Disambiguation } from "./zone/wall-time.ts";
export { fixedZone, UTC, type Zone, type ZonePeriod, type ZoneSource } from "./zone/zone.ts";

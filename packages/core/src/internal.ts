// For the sibling packages: the arithmetic of days, instants and zones. Nothing here is promised to users.
// internal/arguments.ts checks what callers pass, and internal/encoding.ts has the pieces of text and bytes.

// Days and months.
export { foldCycles } from "./calendar/cycles.ts";
export {
  addGregorianMonths,
  dateOfEpochDay,
  daysInMonth,
  epochDayOfDate,
  type GregorianDate,
  isoWeek,
  isoWeekdayOf,
  isRealDate,
  weekdayOfEpochDay,
  yearDayOf,
} from "./calendar/epoch-day.ts";
export { GREGORIAN_CYCLE, GREGORIAN_MONTHS, type Months } from "./calendar/gregorian.ts";
export { epochDayInMonth, monthIn, monthsBetween, stepMonths } from "./calendar/month-stepping.ts";
export { epochDayAfter, momentAfterDateParts } from "./civil/add-date.ts";

export { momentAfterTimePart, type SpanParts, TIME_UNITS, type TimeUnits } from "./civil/span.ts";
export {
  type ClockShape,
  type DateShape,
  momentOfWall,
  type WallKind,
  type WallValue,
  wallKindOf,
  wallValueAt,
} from "./civil/wall-value.ts";

// The host's clock.
export { systemMonotonic, systemNow, systemOrigin } from "./clock/host-time.ts";
export { systemSchedule } from "./clock/system-clock.ts";
// The build sends the siblings here for the other entries too, so that a program loads fewer files.
export * from "./index.ts";
// Moments, which are the three integers of an instant.
export { instantAt, instantOf, isFiniteMoment, toCount } from "./instant/instant.ts";
export {
  compareMoments,
  isWellInRange,
  type Moment,
  momentAt,
  momentOfCount,
  momentOfMillis,
  momentOfNanos,
} from "./instant/moment.ts";
export { floorMod, splitSeconds } from "./integers.ts";
export * from "./internal/arguments.ts";
export * from "./internal/encoding.ts";
// Zones, their periods and their wall clocks.
export { dayStart, dayStartFrom } from "./zone/day-start.ts";
export {
  justBefore,
  nextPeriod,
  periodAt,
  periodAtMoment,
  periodNear,
  previousPeriod,
  secondsPast,
} from "./zone/periods.ts";
export { offsetsOfWallTime, resolveOffset, wallDay, wallSecond } from "./zone/wall-time.ts";
export { isUtcZone, NamedZone } from "./zone/zone.ts";

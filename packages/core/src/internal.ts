// For the sibling packages. Nothing here is promised to users.

export { checkChoice, checkInteger, checkRange, infiniteSum, isBytes, refuse, show } from "./arguments/checks.ts";
export { checkText, remember } from "./arguments/limits.ts";
export { checkOverflow, checkPolicy, overflowed } from "./arguments/overflow.ts";
export { type ProtoFields, readProtoFields } from "./arguments/proto-fields.ts";
export {
  CONSTRUCTOR_KEY,
  type ConstructorKey,
  refuseConstruction,
  refuseValue,
  type ValueKind,
} from "./arguments/values.ts";
export { checkCalendar, MAX_YEAR } from "./calendar/calendar.ts";
export { foldCycles } from "./calendar/cycles.ts";
export {
  dateOfEpochDay,
  daysInMonth,
  epochDayOfDate,
  type GregorianDate,
  isLeapYear,
  isoWeek,
  weekdayOfEpochDay,
  yearDayOf,
  yearDayOfEpochDay,
} from "./calendar/epoch-day.ts";
export { GREGORIAN_CYCLE, MONTH_NAMES, monthCode } from "./calendar/gregorian.ts";
export { fallbackMonthIn, monthsBetween, sameMonthIn, stepMonths } from "./calendar/month-stepping.ts";
export { addMonths, momentAfterDates, monthEndOf, readSpan } from "./civil/add-date.ts";
export { checkCivilOptions, epochDayOfFields, zoneOf } from "./civil/civil.ts";
export { systemNow, systemOrigin } from "./clock/host-time.ts";
export { systemSchedule } from "./clock/system-clock.ts";
export { checkInstant, instantAt, instantOf, isFiniteMoment, toCount } from "./instant/instant.ts";
export { momentOfInt64Nanos } from "./instant/int64-nanos.ts";
export { isoDateText, isoText, offsetText } from "./instant/iso-text.ts";
export {
  compareMoments,
  isWellInRange,
  type Moment,
  momentAt,
  momentOfCount,
  momentOfMillis,
} from "./instant/moment.ts";
export { floorMod, fractionText, isDigit, isInt32, pad, twoDigits } from "./integers.ts";
export { decodeUtf8, encodeUtf8 } from "./utf8.ts";
export {
  justBefore,
  nextPeriod,
  periodAtMoment,
  periodNear,
  previousPeriod,
  REACH_DAYS,
  resolveOffset,
  secondsPast,
  strayPeriod,
  wallDay,
  wallSecond,
} from "./zone/wall-time.ts";
export { checkZone, isUtcZone } from "./zone/zone.ts";

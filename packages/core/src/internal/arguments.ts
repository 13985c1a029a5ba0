// For the sibling packages: the checks and readers of what callers pass. Nothing here is promised to users.

export {
  checkChoice,
  checkInteger,
  checkRange,
  infiniteSum,
  isBytes,
  isInt32,
  refuse,
  refuseMaybeIndex,
  show,
} from "../arguments/checks.ts";
export { checkText, isWorthKeeping, memoize, ownCopy } from "../arguments/limits.ts";
export { boundToward, checkOverflow, checkOverflowOrIndex, overflowed } from "../arguments/overflow.ts";
export { nanosOf, noteWalk, refuseAsMessage } from "../arguments/protobuf-guard.ts";
export {
  brandOf,
  CONSTRUCTOR_KEY,
  type ConstructorKey,
  kindOf,
  refuseConstruction,
  refuseValue,
  type ValueKind,
} from "../arguments/values.ts";
export { checkCalendar } from "../calendar/calendar.ts";
export { checkMonthEnd } from "../civil/add-date.ts";
export { isCivilBound, readDateFields, readTimeFields } from "../civil/fields.ts";
export { checkCivilOptions, zoneOf } from "../civil/options.ts";
export { DURATION_ADVICE, readSpan } from "../civil/span.ts";
export { checkInstant, INSTANT_ADVICE } from "../instant/instant.ts";
export { checkZone } from "../zone/zone.ts";

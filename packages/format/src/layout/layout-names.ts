import type { Calendar } from "@gotime/core";
import { refuse, show } from "@gotime/core/internal/arguments";
import { DAYS_PER_WEEK, SHORT_NAME_LENGTH } from "@gotime/core/units";
import type { Element } from "./layout.ts";

/**
 * The words of a language, for the `names` option of `format` and `parse`. A list that is left out stays English.
 *
 * @example
 * format(Instant.fromUnix(0), "3:04 PM", { names: { dayPeriods: ["a.m.", "p.m."] } }); // "12:00 a.m."
 */
export interface LayoutNames {
  /** `January`, in the form that stands alone: one name for each month of the calendar, which has no leap months. */
  readonly months?: readonly string[];
  /** `January` where the element before or after it is the day of the month. `months` by default. */
  readonly monthsBesideDay?: readonly string[];
  /** `Jan`. */
  readonly shortMonths?: readonly string[];
  /** `Jan` beside the day of the month. `shortMonths` by default. */
  readonly shortMonthsBesideDay?: readonly string[];
  /** `Monday`: seven names, from Monday. */
  readonly weekdays?: readonly string[];
  /** `Mon`: seven names, from Monday. */
  readonly shortWeekdays?: readonly string[];
  /** `PM`: the names for before noon and from noon. `pm` writes them in lower case. */
  readonly dayPeriods?: readonly string[];
  /** The `id` of the calendar whose months these are. With it, naming another calendar's months is a `RangeError`. */
  readonly calendarId?: string;
}

type ListName = Exclude<keyof LayoutNames, "calendarId">;

/** The length of each list, where it does not depend on the calendar. */
const LENGTHS: Record<ListName, number | undefined> = {
  months: undefined,
  monthsBesideDay: undefined,
  shortMonths: undefined,
  shortMonthsBesideDay: undefined,
  weekdays: DAYS_PER_WEEK,
  shortWeekdays: DAYS_PER_WEEK,
  dayPeriods: 2,
};

/** To check a set of names takes much longer than to use it. Each is kept with the lists that it had. */
const checkedNames = /* @__PURE__ */ new WeakMap<LayoutNames, LayoutNames>();

/** Checks the `names` option. A misspelt key is refused, since its words would otherwise silently stay English. */
export function checkNames(names: LayoutNames): void {
  const checked = checkedNames.get(names);
  if (checked && (checked === names || hasSameLists(names, checked))) return;
  checkNewNames(names);
  const isFrozen = Object.isFrozen(names) && Object.values(names).every(Object.isFrozen);
  checkedNames.set(
    names,
    isFrozen ? names : Object.fromEntries(Object.entries(names).map(([key, list]) => [key, list?.slice()])),
  );
}

function hasSameLists(names: LayoutNames, copy: LayoutNames): boolean {
  let keys = 0;
  for (const key in names) {
    const [list, kept] = [names[key as ListName], copy[key as ListName]];
    if (
      list !== kept &&
      !(Array.isArray(list) && list.length === kept?.length && list.every((word, index) => word === kept[index]))
    )
      return false;
    keys++;
  }
  return keys === Object.keys(copy).length;
}

function checkNewNames(names: LayoutNames): void {
  // A Map, a promise or an Intl object has no keys to refuse.
  if (typeof names !== "object" || names === null || Array.isArray(names) || Symbol.toStringTag in names)
    refuse("names", "an object such as { months, weekdays }", names);
  for (const key in names) {
    if (Object.hasOwn(LENGTHS, key)) checkList(key as ListName, names[key as ListName]);
    else if (key !== "calendarId")
      throw new TypeError(`names takes ${Object.keys(LENGTHS).join(", ")} and calendarId, got ${show(key)}`);
  }
  const { calendarId = "" } = names;
  if (typeof calendarId !== "string") refuse("names.calendarId", "a string", calendarId);
  if (names.monthsBesideDay && !names.months) throw new TypeError("names.monthsBesideDay needs names.months");
  if (names.shortMonthsBesideDay && !names.shortMonths)
    throw new TypeError("names.shortMonthsBesideDay needs names.shortMonths");
}

function checkList(key: ListName, list: readonly string[] | undefined): void {
  if (list === undefined) return;
  if (!Array.isArray(list)) refuse(`names.${key}`, "an array of strings", list);
  checkLength(key, list, LENGTHS[key] ?? list.length);
  const bad = list.findIndex((name) => typeof name !== "string" || name === "");
  if (bad >= 0) refuse(`names.${key}[${bad}]`, "a string that is not empty", list[bad]);
}

function checkLength(key: ListName, list: readonly string[], length: number): void {
  if (list.length !== length) throw new RangeError(`names.${key} must have ${length} names, got ${list.length}`);
}

/** The two forms of the names for `January` or `Jan`, if there are any. They must fit the calendar. */
export function monthForms(
  names: LayoutNames,
  element: Element,
  calendar: Calendar,
  year: number,
): [alone: readonly string[], besideDay: readonly string[]] | undefined {
  const key = element.width === SHORT_NAME_LENGTH ? "shortMonths" : "months";
  const alone = names[key];
  if (alone === undefined) return undefined;
  if (names.calendarId !== undefined && names.calendarId !== calendar.id) {
    throw new RangeError(`names has the months of calendar ${names.calendarId}, not those of ${calendar.id}`);
  }
  if ((calendar.leapMonthCycle ?? 1) > 1 || calendar.leapMonthFallback) {
    throw new RangeError(
      `names.${key} cannot name the months of calendar ${calendar.id}: leap months move their numbers`,
    );
  }
  const besideDayKey = key === "months" ? "monthsBesideDay" : "shortMonthsBesideDay";
  const besideDay = names[besideDayKey] ?? alone;
  checkLength(key, alone, calendar.monthsInYear(year));
  checkLength(besideDayKey, besideDay, alone.length);
  return [alone, besideDay];
}

/** The names for `Monday` or `Mon`, if there are any. */
export function weekdayNames(names: LayoutNames, element: Element): readonly string[] | undefined {
  return element.width === SHORT_NAME_LENGTH ? names.shortWeekdays : names.weekdays;
}

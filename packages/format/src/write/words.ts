import type { Calendar } from "@gotime/core";
import { isoWeekdayOf } from "@gotime/core/internal";
import { NOON } from "@gotime/core/units";
import * as kinds from "../layout/element-kinds.ts";
import type { Element } from "../layout/layout.ts";
import { type LayoutNames, monthForms, weekdayNames } from "../layout/layout-names.ts";

/** The fields that a word can depend on. */
export interface WordedTime {
  year: number;
  month: number;
  epochDay: number;
  hour: number;
}

/** The word of `names` for the element at `place`, or `undefined` where it stays English. */
export function wordOf(
  names: LayoutNames,
  calendar: Calendar,
  elements: readonly Element[],
  place: number,
  time: WordedTime,
): string | undefined {
  const element = elements[place] as Element;
  if (element.kind === kinds.MONTH_NAME) {
    const forms = monthForms(names, element, calendar, time.year);
    return forms?.[isBesideDay(elements, place) ? 1 : 0][time.month - 1];
  }
  if (element.kind === kinds.WEEKDAY) return weekdayNames(names, element)?.[isoWeekdayOf(time.epochDay) - 1];
  const word = names.dayPeriods?.[time.hour < NOON ? 0 : 1];
  return element.text === "PM" ? word : word?.toLowerCase();
}

/** Whether the element before or after is the day of the month, whatever text stands between. */
function isBesideDay(elements: readonly Element[], place: number): boolean {
  return kindBeside(elements, place, -1) === kinds.DAY || kindBeside(elements, place, 1) === kinds.DAY;
}

function kindBeside(elements: readonly Element[], place: number, step: number): number {
  for (let index = place + step; index >= 0 && index < elements.length; index += step) {
    const { kind } = elements[index] as Element;
    if (kind !== kinds.LITERAL) return kind;
  }
  return kinds.LITERAL;
}

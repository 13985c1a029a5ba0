import type { Calendar, ZonePeriod } from "@gotime/core";
import { type Moment, wallDay, wallSecond, weekdayOfEpochDay } from "@gotime/core/internal";
import { DAYS_PER_WEEK, NOON, SECONDS_PER_HOUR } from "@gotime/core/units";
import * as kinds from "../layout/element-kinds.ts";
import { type CompiledLayout, type Element, literal } from "../layout/layout.ts";
import { type LayoutNames, monthForms, weekdayNames } from "../layout/layout-names.ts";

/** The layout for one instant, with the words of `names` as literal text. So the writer need know only English. */
export function fillInNames(
  { elements }: CompiledLayout,
  instant: Moment,
  { offset }: ZonePeriod,
  calendar: Calendar,
  names: LayoutNames,
): CompiledLayout {
  const epochDay = wallDay(instant, offset);

  function wordFor(element: Element, place: number): string | undefined {
    switch (element.kind) {
      case kinds.MONTH_NAME: {
        const { year, month } = calendar.fromEpochDay(epochDay);
        const [alone, besideDay] = monthForms(names, element, calendar, year) ?? [];
        return (isBesideDay(elements, place) ? besideDay : alone)?.[month - 1];
      }
      case kinds.WEEKDAY:
        return weekdayNames(names, element)?.[(weekdayOfEpochDay(epochDay) || DAYS_PER_WEEK) - 1];
      case kinds.MERIDIEM: {
        const word = names.dayPeriods?.[wallSecond(instant, offset) < NOON * SECONDS_PER_HOUR ? 0 : 1];
        return element.text === "PM" ? word : word?.toLowerCase();
      }
      default:
        return undefined;
    }
  }

  const filled = elements.map((element, place) => {
    const word = wordFor(element, place);
    return word === undefined ? element : literal(word);
  });
  return { elements: filled, codes: [] };
}

/** Whether the element before or after is the day of the month, whatever text stands between. */
function isBesideDay(elements: readonly Element[], place: number): boolean {
  return [-1, 1].some((step) => {
    const neighbour = elements[place + step];
    return (neighbour?.kind === kinds.LITERAL ? elements[place + 2 * step] : neighbour)?.kind === kinds.DAY;
  });
}

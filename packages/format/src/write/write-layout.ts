import type { Calendar, ZonePeriod } from "@gotime/core";
import {
  dateOfEpochDay,
  epochDayOfDate,
  type Moment,
  wallDay,
  wallSecond,
  weekdayOfEpochDay,
} from "@gotime/core/internal";
import { MONTH_NAMES } from "@gotime/core/internal/encoding";
import { CHAR_MINUS, CHAR_Z, MINUTES_PER_HOUR, NOON, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";
import * as kinds from "../layout/element-kinds.ts";
import { type CompiledLayout, compileLayout, type Element, isWord, morningOf } from "../layout/layout.ts";
import { calendarMonthName, WEEKDAY_NAMES } from "../layout/names.ts";
import { putFraction, putName, putNumber, putOffset, putText, textOf } from "./char-codes.ts";
import type { WordedTime } from "./words.ts";
import { writeCommonLayout } from "./write-common-form.ts";

/** Formats `instant`, which lies in `period`, by the Gregorian calendar. */
export function writeTime(layout: string, instant: Moment, period: ZonePeriod): string {
  return writeCommonLayout(layout, instant, period.offset) ?? writeLayout(compileLayout(layout), instant, period);
}

/**
 * The general path. It gathers character codes, as one flat string is much quicker to make than a chain of pieces.
 * `wordAt` may give another word for a name.
 */
export function writeLayout(
  layout: CompiledLayout,
  instant: Moment,
  period: ZonePeriod,
  calendar?: Calendar,
  wordAt?: (place: number, time: WordedTime) => string | undefined,
): string {
  const { elements, codes: shared } = layout;
  // A calendar's code could format too, half way through.
  const codes = calendar ? [] : shared;
  const epochDay = wallDay(instant, period.offset);
  const secondOfDay = wallSecond(instant, period.offset);
  const hour = (secondOfDay / SECONDS_PER_HOUR) | 0;
  const { year, month, day } = calendar ? calendar.fromEpochDay(epochDay) : dateOfEpochDay(epochDay);

  let end = 0;
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index] as Element;
    const { width, fill } = element;
    const word = wordAt && isWord(element) ? wordAt(index, { year, month, epochDay, hour }) : undefined;
    if (word !== undefined) {
      end = putText(codes, end, word);
      continue;
    }
    // The kinds that are plain numbers leave theirs here; the others write themselves.
    let value: number;
    switch (element.kind) {
      case kinds.LITERAL:
        if (width === 1) codes[end++] = element.lead;
        else end = putText(codes, end, element.text, width);
        continue;
      case kinds.YEAR:
        if (year < 0) codes[end++] = CHAR_MINUS;
        value = Math.abs(year);
        break;
      case kinds.SHORT_YEAR:
        value = Math.abs(year) % 100;
        break;
      case kinds.MONTH:
        value = month;
        break;
      case kinds.DAY:
        value = day;
        break;
      case kinds.YEAR_DAY:
        value = epochDay - (calendar ? calendar.toEpochDay(year, 1, 1) : epochDayOfDate(year, 1, 1)) + 1;
        break;
      case kinds.HOUR:
        value = hour;
        break;
      case kinds.HOUR_12:
        value = hour % NOON || NOON;
        break;
      case kinds.MINUTE:
        value = ((secondOfDay / SECONDS_PER_MINUTE) | 0) % MINUTES_PER_HOUR;
        break;
      case kinds.SECOND:
        value = secondOfDay % SECONDS_PER_MINUTE;
        break;
      case kinds.MONTH_NAME:
        end = calendar
          ? putText(codes, end, calendarMonthName(calendar, year, month, width))
          : putName(codes, end, MONTH_NAMES[month - 1] as string, width);
        continue;
      case kinds.WEEKDAY:
        end = putName(codes, end, WEEKDAY_NAMES[weekdayOfEpochDay(epochDay)] as string, width);
        continue;
      case kinds.OFFSET:
        if (period.offset === 0 && element.lead === CHAR_Z) codes[end++] = CHAR_Z;
        else end = putOffset(codes, end, period.offset, width, element.hasColons);
        continue;
      case kinds.ZONE_NAME:
        end = period.abbreviation
          ? putText(codes, end, period.abbreviation)
          : putOffset(codes, end, period.offset, 2, false);
        continue;
      case kinds.MERIDIEM:
        end = putText(codes, end, hour >= NOON ? element.text : morningOf(element));
        continue;
      default:
        end = putFraction(codes, end, instant.nanosecond, element);
        continue;
    }
    end = putNumber(codes, end, value, width, fill);
  }
  return textOf(codes, end);
}

import type { Calendar } from "@gotime/core";
import { epochDayOfDate } from "@gotime/core/internal";
import { isDigit } from "@gotime/core/internal/encoding";
import { CHAR_MINUS, CHAR_ZERO, MAX_YEAR } from "@gotime/core/units";
import * as kinds from "../layout/element-kinds.ts";
import { type Element, isWord } from "../layout/layout.ts";
import type { LayoutNames } from "../layout/layout-names.ts";
import { calendarMonthName, FIRST_SHORT_YEAR, yearOfTwoDigits } from "../layout/names.ts";
import type { Cursor } from "./cursor.ts";
import { type Attempt, NamesDialect } from "./names-dialect.ts";
import { ABSENT, type Mismatch, mismatch, type Reading } from "./reading.ts";

/** A calendar uses all of its month names within this many years of 1970, the rarest Chinese leap months too. */
const SAMPLED_YEARS = 400;
/** Past the bounds, and still exact. */
const DAY_PAST_BOUNDS = 1e15;

const namesByCalendar = /* @__PURE__ */ new WeakMap<Calendar, Map<string, string[]>>();

/** Reads one text's years, months and month names as `format` writes them in a calendar. */
export class CalendarDialect extends NamesDialect {
  private year: number;
  private month = ABSENT;

  constructor(names: LayoutNames, calendar: Calendar, attempt: Attempt) {
    super(names, calendar, attempt);
    this.year = attempt.year;
  }

  override takes(element: Element): boolean {
    return (
      element.kind === kinds.YEAR ||
      element.kind === kinds.SHORT_YEAR ||
      element.kind === kinds.MONTH ||
      super.takes(element)
    );
  }

  override read(elements: readonly Element[], place: number, cursor: Cursor): Mismatch | undefined {
    const element = elements[place] as Element;
    const start = cursor.index;
    let digits: number;
    switch (element.kind) {
      case kinds.YEAR: {
        const isNegative = cursor.skip(CHAR_MINUS);
        digits = cursor.digits(element.width, this.digitsOfYear(elements, place, cursor));
        this.year = isNegative ? 0 - digits : digits;
        break;
      }
      case kinds.SHORT_YEAR: {
        const first = this.calendar.fromEpochDay(epochDayOfDate(FIRST_SHORT_YEAR, 1, 1)).year;
        digits = cursor.digits(2, 2);
        this.year = yearOfTwoDigits(digits, first);
        break;
      }
      case kinds.MONTH:
        this.month = digits = cursor.digits(element.width, 2);
        break;
      default:
        return super.read(elements, place, cursor);
    }
    return digits < 0 ? mismatch(element.text, start) : undefined;
  }

  override settle(reading: Reading, _year: number, _month: number, day: number, yearDay: number): string {
    if (Math.abs(this.year) < MAX_YEAR) return super.settle(reading, this.year, this.month, day, yearDay);
    reading.epochDay = Math.sign(this.year) * DAY_PAST_BOUNDS;
    return "";
  }

  protected override findWords(element: Element): readonly string[] | undefined {
    return (
      super.findWords(element) ??
      (element.kind === kinds.MONTH_NAME ? allMonthNames(this.calendar, element) : undefined)
    );
  }

  protected override monthsOf(element: Element, year: number): string[][] {
    const given = super.monthsOf(element, year);
    return given.length > 0 ? given : monthNames(this.calendar, element, year).map((name) => [name]);
  }

  /** A year takes all the digits that the numbers right after it leave. Where their width can vary, it takes four. */
  private digitsOfYear(elements: readonly Element[], placeOfYear: number, cursor: Cursor): number {
    const year = elements[placeOfYear] as Element;
    let laterDigits = 0;
    for (let place = placeOfYear + 1; place < elements.length; place++) {
      const element = elements[place] as Element;
      if (!this.canStartWithDigit(element)) break;
      if (!hasFixedDigits(element)) return year.width;
      laterDigits += element.width;
    }
    let digits = 0;
    while (isDigit(cursor.peek(digits))) digits++;
    return Math.max(digits - laterDigits, year.width);
  }

  private canStartWithDigit(element: Element): boolean {
    if (element.kind === kinds.LITERAL) return isDigit(element.lead);
    if (element.kind === kinds.FRACTION || element.kind === kinds.OFFSET || element.kind === kinds.ZONE_NAME)
      return false;
    return !isWord(element) || (this.wordsFor(element) ?? []).some((word) => isDigit(word.charCodeAt(0)));
  }
}

function hasFixedDigits(element: Element): boolean {
  const isNumber = element.kind !== kinds.LITERAL && element.kind !== kinds.YEAR && !isWord(element);
  return isNumber && element.width > 1 && element.fill === CHAR_ZERO;
}

function monthNames(calendar: Calendar, element: Element, year: number): string[] {
  const length = calendar.monthsInYear(year);
  return Array.from({ length }, (_, index) => calendarMonthName(calendar, year, index + 1, element.width));
}

/** The names that `January` or `Jan` has in any year, since the text may give the year after the month. */
function allMonthNames(calendar: Calendar, element: Element): string[] {
  const byElement = namesByCalendar.get(calendar) ?? new Map<string, string[]>();
  const known = byElement.get(element.text);
  if (known) return known;
  const { year } = calendar.fromEpochDay(0);
  const names = new Set<string>();
  for (let step = -SAMPLED_YEARS; step <= SAMPLED_YEARS; step++) {
    for (const name of monthNames(calendar, element, year + step)) names.add(name);
  }
  namesByCalendar.set(calendar, byElement.set(element.text, [...names]));
  return [...names];
}

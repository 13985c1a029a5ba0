import type { Calendar } from "@gotime/core";
import { show } from "@gotime/core/internal/arguments";
import { MONTH_NAMES } from "@gotime/core/internal/encoding";
import { NOON, SECONDS_PER_HOUR, SHORT_NAME_LENGTH } from "@gotime/core/units";
import * as kinds from "../layout/element-kinds.ts";
import { type Element, isWord } from "../layout/layout.ts";
import { type LayoutNames, monthForms, weekdayNames } from "../layout/layout-names.ts";
import type { Cursor } from "./cursor.ts";
import { readLongestName } from "./longest-name.ts";
import { ABSENT, type Dialect, type Mismatch, mismatch, type Reading } from "./reading.ts";
import { settleDate } from "./settle-date.ts";
import { withShortVariants } from "./short-months.ts";

/** How one try at reading a text goes. */
export interface Attempt {
  layout: string;
  /** The year of text that has none. */
  year: number;
  /** Whether short months may be spelt in other ways. */
  isLenient: boolean;
}

interface MonthRead {
  element: Element;
  spellings: string[];
}

/** Reads the words of `names` in one text. */
export class NamesDialect implements Dialect {
  protected readonly names: LayoutNames;
  protected readonly calendar: Calendar;
  private readonly attempt: Attempt;
  /** The month names that the text has. Their numbers can depend on the year, which may come later. */
  private readonly monthsRead: MonthRead[] = [];
  private isPm: boolean | undefined;
  /** By the text of each element. A layout may have thousands of the same one. */
  private readonly knownWords: Record<string, readonly string[] | undefined> = {};

  constructor(names: LayoutNames, calendar: Calendar, attempt: Attempt) {
    this.attempt = attempt;
    this.names = names;
    this.calendar = calendar;
  }

  takes(element: Element): boolean {
    return this.wordsFor(element) !== undefined;
  }

  read(elements: readonly Element[], place: number, cursor: Cursor): Mismatch | undefined {
    const element = elements[place] as Element;
    const start = cursor.index;
    const words = this.wordsFor(element) ?? [];
    const spellings = readLongestName(cursor, words);
    if (spellings.length === 0) return mismatch(element.text, start);
    const isKnown = (read: MonthRead): boolean =>
      read.element.text === element.text && read.spellings[0] === spellings[0];
    if (element.kind === kinds.MONTH_NAME && !this.monthsRead.some(isKnown))
      this.monthsRead.push({ element, spellings });
    if (element.kind === kinds.MERIDIEM) {
      if (spellings.length > 1) return mismatch(element.text, start, `${show(spellings[0])} is both AM and PM`);
      this.isPm = spellings[0] === words[1];
    }
    return undefined;
  }

  settle(reading: Reading, year: number, month: number, day: number, yearDay: number): string {
    const halfDay = NOON * SECONDS_PER_HOUR;
    if (this.isPm && reading.secondOfDay < halfDay) reading.secondOfDay += halfDay;
    if (this.isPm === false && Math.floor(reading.secondOfDay / SECONDS_PER_HOUR) === NOON)
      reading.secondOfDay -= halfDay;

    const count = this.calendar.monthsInYear(year);
    if (month === 0 || month > count) return "month out of range";
    for (const { element, spellings } of this.monthsRead) {
      const named = this.monthsOf(element, year).flatMap((forms, index) =>
        forms.some((form) => spellings.includes(form)) ? [index + 1] : [],
      );
      const name = show(spellings[0]);
      if (named.length === 0) return `year ${year} has no month ${name}`;
      if (month !== ABSENT && !named.includes(month)) return `${name} is not month ${month}`;
      if (month === ABSENT && named.length > 1) return `${name} could be month ${named.join(" or ")}`;
      if (month === ABSENT) month = named[0] as number;
    }
    return settleDate(this.calendar, reading, year, month, day, yearDay);
  }

  /** All that an element may stand for, or `undefined` where Go's rules apply. */
  protected wordsFor(element: Element): readonly string[] | undefined {
    if (!isWord(element)) return undefined;
    if (!(element.text in this.knownWords)) this.knownWords[element.text] = this.findWords(element);
    return this.knownWords[element.text];
  }

  protected findWords(element: Element): readonly string[] | undefined {
    if (element.kind === kinds.MONTH_NAME) return this.givenMonths(element, 0)?.flat();
    return element.kind === kinds.WEEKDAY ? weekdayNames(this.names, element) : this.names.dayPeriods;
  }

  /** The forms of each month's name in a year. */
  protected monthsOf(element: Element, year: number): string[][] {
    return this.givenMonths(element, year) ?? [];
  }

  private givenMonths(element: Element, year: number): string[][] | undefined {
    const [alone, besideDay = []] = monthForms(this.names, element, this.calendar, year) ?? [];
    const given = alone?.map((name, index) => [name, besideDay[index] as string]);
    const { isLenient, layout } = this.attempt;
    if (!isLenient || element.width !== SHORT_NAME_LENGTH) return given;
    const takesDot = !layout.includes("Jan.");
    if (given) return withShortVariants(given, this.names.months, takesDot);
    const english = MONTH_NAMES.map((name) => [name.slice(0, SHORT_NAME_LENGTH)]);
    return this.calendar.monthName?.(year, 1, "long") === MONTH_NAMES[0]
      ? withShortVariants(english, MONTH_NAMES, takesDot)
      : undefined;
  }
}

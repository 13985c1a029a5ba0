import { CivilDate } from "@gotime/civil";
import { type Instant, UTC } from "@gotime/core";
import { add, Duration } from "@gotime/duration";
import { ParseError, parse } from "@gotime/format";

/** Days are counted as if each month had 31, which is near enough to tell a New Year from disorder. */
const MONTH = 31;
const YEAR = 12 * MONTH;
/** How far lines may be out of order across New Year. */
const DISORDER = 7;
/** A silence across New Year that is longer than this could as well be lines out of order. */
const LONG_SILENCE = 4 * MONTH;
/** A step forward that lacks only this much of a year could as well be a step back. */
const SHORT_SILENCE = 2 * MONTH;
/** The clock that dated the file may be in another zone than the one that wrote the lines. */
const ZONE_SLACK = Duration.hours(26);

const dayOf = (month: number, day: number): number => month * MONTH + day;

/** Gives years to the dates of a log that has none, by counting its New Years. */
export class Years {
  readonly #latest: Instant;
  #firstYear: number | undefined;
  #newYears = 0;
  #day: number | undefined;

  /** `firstYear` is that of the first date. By default it is the last year that puts it before `modified`. */
  constructor(modified: Instant, firstYear: number | undefined) {
    this.#latest = add(modified, ZONE_SLACK);
    this.#firstYear = firstYear;
  }

  /** The year of a date, if it came next. */
  yearOf(month: number, day: number): number {
    const next = dayOf(month, day);
    return (this.#firstYear ?? this.#lastYearWith(next)) + this.#newYears + this.#turnTo(next);
  }

  /** Moves on to a date, and says which way it leapt if that puts its year in doubt. One that no year has is passed over. */
  advance(month: number, day: number): "back" | "forward" | undefined {
    if (month < 1 || month > 12 || day > MONTH) return undefined;
    const next = dayOf(month, day);
    const turn = this.#turnTo(next);
    const step = next - (this.#day ?? next);
    this.#firstYear ??= this.#lastYearWith(next);
    this.#newYears += turn;
    this.#day = next;
    if (turn > 0) return step + YEAR > LONG_SILENCE ? "back" : undefined;
    // In a log that has its newest line first, this is how New Year looks.
    return turn === 0 && step >= YEAR - SHORT_SILENCE ? "forward" : undefined;
  }

  /** The year in which the log must start if it is to end by the time of its file, where that is not the one taken. */
  betterFirstYear(): number | undefined {
    if (this.#day === undefined) return undefined;
    const year = this.#lastYearWith(this.#day) - this.#newYears;
    return year === this.#firstYear ? undefined : year;
  }

  #lastYearWith(count: number): number {
    const month = Math.ceil(count / MONTH) - 1;
    const { year } = CivilDate.at(this.#latest);
    try {
      const { instant } = parse("1 2", `${month} ${count - month * MONTH}`, {
        reference: this.#latest,
        direction: "past",
        zone: UTC,
      });
      // A leap day must not move the whole log back by years.
      return Math.max(CivilDate.at(instant).year, year - 1);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      // No year has this date, so the next one stands in for it.
      return month >= 1 && month < 12 ? this.#lastYearWith(dayOf(month + 1, 1)) : year;
    }
  }

  #turnTo(next: number): number {
    const step = next - (this.#day ?? next);
    if (step < -MONTH) return 1;
    return step >= YEAR - DISORDER ? -1 : 0;
  }
}

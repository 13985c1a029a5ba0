import type { Instant, ZonePeriod } from "@gotime/core";
import { instantAt, type Moment } from "@gotime/core/internal";
import { checkInstant } from "@gotime/core/internal/arguments";
import { SECONDS_PER_DAY } from "@gotime/core/units";
import { listedPeriods } from "./listed-periods.ts";
import type { ZoneData } from "./zone-data.ts";

/** The index covers 1900 to 2100, in buckets of 16 days. */
const FIRST_DAY = -25_567;
const INDEXED_DAYS = 73_049;
const BUCKET_BITS = 4;
/** More than any real zone has in those years. With more, the index ends early. */
const MAX_INDEXED_PERIODS = 1000;
/** A program that asks only a few times should not pay for an index. */
const SEARCHES_BEFORE_INDEX = 50;

/** Finds the periods of a zone's data. Once it is in use, it answers for recent years from an index. */
export class PeriodIndex {
  private readonly search: (instant: Instant) => ZonePeriod;
  private searches = 0;
  private indexedDays = 0;
  /** For each bucket, the place in `periods` and `ends` of the period in which it starts. */
  private buckets = new Uint16Array(0);
  /** In seconds from `FIRST_DAY`. */
  private ends = new Float64Array(0);
  private readonly periods: ZonePeriod[] = [];

  constructor(data: ZoneData) {
    this.search = listedPeriods(data);
  }

  periodAt(instant: Instant): ZonePeriod {
    return this.indexedPeriodAt(instant) ?? this.periodOutsideIndex(instant);
  }

  indexedPeriodAt(moment: Moment): ZonePeriod | undefined {
    const day = moment?.epochDay - FIRST_DAY;
    if (!(day >= 0 && day < this.indexedDays)) return undefined;
    const seconds = day * SECONDS_PER_DAY + moment.secondOfDay;
    let place = this.buckets[day >> BUCKET_BITS] as number;
    while (seconds >= (this.ends[place] as number)) place++;
    return this.periods[place];
  }

  private periodOutsideIndex(instant: Instant): ZonePeriod {
    checkInstant("instant", instant);
    if (this.searches < SEARCHES_BEFORE_INDEX && ++this.searches === SEARCHES_BEFORE_INDEX) this.buildIndex();
    return this.search(instant);
  }

  private buildIndex(): void {
    const ends: number[] = [];
    this.buckets = new Uint16Array((INDEXED_DAYS >> BUCKET_BITS) + 1);
    let start = instantAt(FIRST_DAY, 0, 0);
    let seconds = 0;
    while (seconds < INDEXED_DAYS * SECONDS_PER_DAY && ends.length < MAX_INDEXED_PERIODS) {
      const period = this.search(start);
      this.buckets.fill(ends.length, Math.ceil(seconds / (SECONDS_PER_DAY << BUCKET_BITS)));
      start = period.end;
      seconds = (start.epochDay - FIRST_DAY) * SECONDS_PER_DAY + start.secondOfDay;
      this.periods.push(period);
      ends.push(seconds);
    }
    this.ends = new Float64Array(ends);
    this.indexedDays = Math.min(start.epochDay - FIRST_DAY, INDEXED_DAYS) | 0;
  }
}

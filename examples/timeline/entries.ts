import * as time from "@gotime/compat-go";
import type { Zone } from "@gotime/core";
import { Doubts } from "./doubts.ts";
import { Habit } from "./habit.ts";
import { type Moment, secondsBetween, timeOf } from "./moment.ts";
import { asText, linesOf } from "./read-text.ts";
import { ANY_CLOCK, possibleZone } from "./stamps/clock.ts";
import type { Finding } from "./stamps/find-stamp.ts";
import type { Layout } from "./stamps/layout.ts";
import type { Stamp } from "./stamps/stamp.ts";
import { DateReader, readUnix } from "./stamps/stamp-reader.ts";
import type { Timeline } from "./timeline.ts";
import { Years } from "./years.ts";

/** The text of one log. */
export interface Log {
  source: string;
  text: string;
  /** When it was last written. A pipe does not say. */
  modified: time.Time | undefined;
}

/** What the flags say about the timestamps. */
export interface Settings {
  assume: Zone;
  layout: Layout | undefined;
  year: number | undefined;
}

/** A timestamp in an unusual place. */
interface Stray {
  at: Moment;
  start: number;
  lineNumber: number;
}

const UNDER = "stay under the line before";
/** How far a stray time may lie before the first or after the last usual one. */
const REACH_SECONDS = time.Hour.Seconds();
/** A time of day that starts this early in a line is likely the line's own. */
const HEAD_LENGTH = 48;
/** Dates with and without a year that lie further apart than this in one log suggest a wrong year. */
const MOST_OF_A_YEAR_SECONDS = time.Hour.Mul(300 * 24).Seconds();

/** Cuts a log into entries of `timeline`, and gives a warning of each thing that is in doubt. */
export function addEntries(timeline: Timeline, log: Log, settings: Settings): string[] {
  const habit = new Habit(log.text, settings.layout);
  const lengthBefore = timeline.length;
  timeline.addLog(log.text);
  const reader = new Reader(timeline, log, settings, habit, settings.year).readAll();
  // Only its end shows that a log with no years is more than a year long.
  const year = settings.year === undefined ? reader.years.betterFirstYear() : undefined;
  if (year === undefined) return reader.warnings();
  timeline.length = lengthBefore;
  return new Reader(timeline, log, settings, habit, year).readAll().warnings();
}

/** One pass over the lines of a log. */
class Reader {
  readonly years: Years;
  readonly #timeline: Timeline;
  readonly #log: Log;
  readonly #settings: Settings;
  readonly #habit: Habit;
  readonly #doubts: Doubts;
  readonly #dates: DateReader;
  #lineNumber = 0;
  /** Those since the last usual timestamp. The next one decides about them. */
  #strays: Stray[] = [];
  #previous: Moment | undefined;
  #lastWithYear: Moment | undefined;
  #lastWithoutYear: Moment | undefined;

  constructor(timeline: Timeline, log: Log, settings: Settings, habit: Habit, firstYear: number | undefined) {
    this.years = new Years(log.modified ?? time.Now(), firstYear);
    this.#timeline = timeline;
    this.#log = log;
    this.#settings = settings;
    this.#habit = habit;
    this.#doubts = new Doubts(log.source);
    this.#dates = new DateReader(settings.assume, (problem) =>
      this.#doubt(`${problem} (is --assume right?)`, "are read by the offset before the change"),
    );
  }

  readAll(): this {
    const { text } = this.#log;
    for (const { line, start } of linesOf(text)) {
      this.#lineNumber++;
      try {
        this.#readLine(line, start);
      } catch (error) {
        const { message } = error as Error;
        const advice = message.includes("does not say what") ? " (--assume gives a zone that does)" : "";
        this.#doubt(asText(message) + advice, `have a timestamp that cannot be read, and ${UNDER}`);
      }
    }
    this.#settleStrays(undefined);
    if (!this.#previous && text !== "") this.#timeline.add(undefined, 0);
    return this;
  }

  warnings(): string[] {
    const { source, text, modified } = this.#log;
    const { layout, year } = this.#settings;
    const ofLines = this.#doubts.warnings();
    const ofLog: string[] = [];
    if (this.#habit.doubt) ofLog.push(`${this.#habit.doubt}; --layout gives their form`);
    if (!this.#previous && text !== "" && ofLines.length === 0)
      ofLog.push("found no timestamp; --layout gives their form");
    if (this.#previous && layout && !layout.hasYear && !layout.hasDate)
      ofLog.push("the layout has no year, so its lines are in year 0");
    const [open, known] = [this.#lastWithoutYear, this.#lastWithYear];
    if (
      open &&
      year === undefined &&
      (!modified || (known && Math.abs(secondsBetween(open, known)) > MOST_OF_A_YEAR_SECONDS))
    )
      ofLog.push(`dates with no year are taken to end in ${timeOf(open).UTC().Year()}; --year gives their year`);
    return [...ofLog.map((warning) => `${source}: ${warning}`), ...ofLines];
  }

  #readLine(line: string, start: number): void {
    const finding = this.#habit.find(line);
    if (finding && this.#habit.isUsual(finding)) this.#readUsual(finding.stamp, line, start);
    else if (finding) this.#readStray(finding, start);
    else if (/^\S/.test(line) && ANY_CLOCK.test(line.slice(0, HEAD_LENGTH)))
      this.#doubt("found no timestamp of a known form (--layout gives theirs)", UNDER);
  }

  #readUsual(stamp: Stamp, line: string, start: number): void {
    const hasYear = "count" in stamp || stamp.year !== undefined;
    if (!hasYear && !this.years.advance(Number(stamp.month), Number(stamp.day)))
      this.#doubt("the date goes back by months", "are taken to start a new year");
    const at = this.#timeOf(stamp);
    if (hasYear) this.#lastWithYear = at;
    else this.#lastWithoutYear = at;
    const word = "count" in stamp || stamp.zone ? undefined : possibleZone(line, stamp.start, stamp.end);
    if (word) this.#doubt(`"${word}" may be part of the time`, `are read without it, in ${this.#settings.assume.name}`);
    if (this.#strays.length > 0) this.#settleStrays(at);
    this.#add(at, start);
  }

  #readStray({ stamp, isInMessage }: Finding, start: number): void {
    if (!isInMessage) this.#strays.push({ at: this.#timeOf(stamp), start, lineNumber: this.#lineNumber });
  }

  /** A stray time is taken for its line's own if it keeps the log in order. */
  #settleStrays(next: Moment | undefined): void {
    for (const { at, start, lineNumber } of this.#strays) {
      const previous = this.#previous;
      const gaps = [previous && secondsBetween(previous, at), next && secondsBetween(at, next)].flatMap(
        (gap) => gap ?? [],
      );
      const reach = previous && next ? Infinity : REACH_SECONDS;
      const fits = gaps.length > 0 && gaps.every((gap) => gap >= 0 && gap <= reach);
      if (fits) this.#add(at, start);
      const outcome = fits ? "take it, as it keeps them in order" : `${UNDER}, as it may belong to the message`;
      this.#doubts.add(lineNumber, "the timestamp is not where the other lines have theirs", outcome);
    }
    this.#strays = [];
  }

  #timeOf(stamp: Stamp): Moment {
    if ("count" in stamp) return readUnix(stamp);
    const year = stamp.year ?? `${this.years.yearOf(Number(stamp.month), Number(stamp.day))}`.padStart(4, "0");
    return this.#dates.read(stamp, year, this.#previous);
  }

  #add(at: Moment, start: number): void {
    if (!this.#previous && start > 0) this.#timeline.add(undefined, 0);
    this.#timeline.add(at, start);
    this.#previous = at;
  }

  #doubt(problem: string, outcome: string): void {
    this.#doubts.add(this.#lineNumber, problem, outcome);
  }
}

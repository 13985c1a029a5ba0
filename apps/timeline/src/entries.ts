import { Instant, saturate, toCivil, type Zone } from "@gotime/core";
import { between, Duration } from "@gotime/duration";
import { ParseError } from "@gotime/format";
import { Doubts } from "./doubts.ts";
import { Habit } from "./habit.ts";
import { asText, type Lines, linesOf } from "./read-text.ts";
import { ANY_CLOCK, possibleMessage, possibleZone } from "./stamps/clock.ts";
import type { Finding } from "./stamps/find-stamp.ts";
import type { Layout } from "./stamps/layout.ts";
import type { Stamp } from "./stamps/stamp.ts";
import { readDate, readUnix } from "./stamps/stamp-reader.ts";
import type { Entry } from "./timeline.ts";
import { Years } from "./years.ts";

/** The text of one log. */
export interface Log {
  source: string;
  text: string;
  /** When it was last written. A pipe does not say. */
  modified: Instant | undefined;
}

/** What the flags say about the timestamps. */
export interface Settings {
  assume: Zone;
  layout: Layout | undefined;
  year: number | undefined;
}

/** A timestamp in an unusual place. */
interface Stray {
  at: Instant;
  start: number;
  lineNumber: number;
}

const UNDER = "stay under the line before";
/** How far a stray time may lie before the first or after the last usual one. */
const REACH = Duration.hours(1);
/** A time of day that starts this early in a line is likely the line's own. */
const HEAD_LENGTH = 48;
/** Dates with and without a year that lie further apart than this in one log suggest a wrong year. */
const MOST_OF_A_YEAR = Duration.hours(300 * 24);

/** Cuts the log at this `index` into entries, with a warning of each thing that is in doubt. */
export function readEntries(log: Log, index: number, settings: Settings): { entries: Entry[]; warnings: string[] } {
  const lines = linesOf(log.text);
  const habit = new Habit(lines, settings.layout);
  let reader = new Reader(log, index, settings, habit, settings.year).readAll(lines);
  // Only its end shows that a log with no years is more than a year long.
  const year = settings.year === undefined ? reader.years.betterFirstYear() : undefined;
  if (year !== undefined) reader = new Reader(log, index, settings, habit, year).readAll(lines);
  return { entries: reader.entries, warnings: reader.warnings() };
}

function isWithin(from: Instant, to: Instant, limit: Duration): boolean {
  return Duration.compare(between(from, to, saturate).abs(saturate), limit) <= 0;
}

/** One pass over the lines of a log. */
class Reader {
  readonly years: Years;
  readonly entries: Entry[] = [];
  readonly #log: Log;
  readonly #index: number;
  readonly #settings: Settings;
  readonly #habit: Habit;
  readonly #doubts: Doubts;
  #lineNumber = 0;
  /** Those since the last usual timestamp. The next one decides about them. */
  #strays: Stray[] = [];
  #previous: Instant | undefined;
  #lastWithYear: Instant | undefined;
  #lastWithoutYear: Instant | undefined;

  constructor(log: Log, index: number, settings: Settings, habit: Habit, firstYear: number | undefined) {
    this.years = new Years(log.modified ?? Instant.now(), firstYear);
    this.#log = log;
    this.#index = index;
    this.#settings = settings;
    this.#habit = habit;
    this.#doubts = new Doubts(log.source);
  }

  readAll(lines: Lines): this {
    const { text } = this.#log;
    for (const { line, start } of lines) {
      this.#lineNumber++;
      try {
        this.#readLine(line, start);
      } catch (error) {
        const needsZone = error instanceof ParseError && error.reason === "unknown-abbreviation";
        const advice = needsZone ? " (--assume gives a zone that does)" : "";
        this.#doubt(asText((error as Error).message) + advice, `have a timestamp that cannot be read, and ${UNDER}`);
      }
    }
    this.#settleStrays(undefined);
    if (!this.#previous && text !== "") this.#push(undefined, 0);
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
    if (open && year === undefined && (!modified || (known && !isWithin(open, known, MOST_OF_A_YEAR))))
      ofLog.push(`dates with no year are taken to end in ${toCivil(open).year}; --year gives their year`);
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
    const leap = hasYear ? undefined : this.years.advance(Number(stamp.month), Number(stamp.day));
    if (leap === "back") this.#doubt("the date goes back by months", "are taken to start a new year");
    if (leap === "forward")
      this.#doubt("the date may go back across New Year", "are taken to be later in the same year");
    const at = this.#timeOf(stamp);
    if (hasYear) this.#lastWithYear = at;
    else this.#lastWithoutYear = at;
    const word = "count" in stamp || stamp.zone ? undefined : possibleZone(line, stamp.start, stamp.end);
    if (word) this.#doubt(`"${word}" may be part of the time`, `are read without it, in ${this.#settings.assume.name}`);
    const ending = "count" in stamp || !(stamp.zone || stamp.meridiem) ? undefined : possibleMessage(line, stamp.end);
    if (ending) this.#doubt(`"${ending}" may be part of the message`, "are read with it as part of the time");
    if (this.#strays.length > 0) this.#settleStrays(at);
    this.#add(at, start);
  }

  #readStray({ stamp, isInMessage }: Finding, start: number): void {
    if (!isInMessage) this.#strays.push({ at: this.#timeOf(stamp), start, lineNumber: this.#lineNumber });
  }

  /** A stray time is taken for its line's own if it keeps the log in order. */
  #settleStrays(next: Instant | undefined): void {
    for (const { at, start, lineNumber } of this.#strays) {
      const previous = this.#previous;
      const keepsOrder = !previous?.isAfter(at) && !next?.isBefore(at);
      const neighbour = previous ?? next;
      const fits = keepsOrder && neighbour !== undefined && ((previous && next) || isWithin(neighbour, at, REACH));
      if (fits) this.#add(at, start);
      const outcome = fits ? "take it, as it keeps them in order" : `${UNDER}, as it may belong to the message`;
      this.#doubts.add(lineNumber, "the timestamp is not where the other lines have theirs", outcome);
    }
    this.#strays = [];
  }

  #timeOf(stamp: Stamp): Instant {
    if ("count" in stamp) return readUnix(stamp);
    const year = stamp.year ?? `${this.years.yearOf(Number(stamp.month), Number(stamp.day))}`.padStart(4, "0");
    return readDate(stamp, { assume: this.#settings.assume, year, previous: this.#previous, onGap: this.#onGap });
  }

  readonly #onGap = (problem: string): void =>
    this.#doubt(`${problem} (is --assume right?)`, "are read by the offset before the change");

  #add(at: Instant, start: number): void {
    if (!this.#previous && start > 0) this.#push(undefined, 0);
    this.#push(at, start);
    this.#previous = at;
  }

  /** An entry ends where the next one starts. */
  #push(at: Instant | undefined, start: number): void {
    const last = this.entries.at(-1);
    if (last) last.end = start;
    this.entries.push({ at, log: this.#index, start, end: this.#log.text.length });
  }

  #doubt(problem: string, outcome: string): void {
    this.#doubts.add(this.#lineNumber, problem, outcome);
  }
}

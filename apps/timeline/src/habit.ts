import type { Lines } from "./read-text.ts";
import { type Finding, findStamp, HEAD, placed } from "./stamps/find-stamp.ts";
import { BARE_NUMBER, firstStamp } from "./stamps/forms.ts";
import { LAYOUT, type Layout } from "./stamps/layout.ts";

/** How many timestamps, from the top, show a log's habit. */
const SURVEYED = 1000;
/** A place inside the line must be this many times as common as the head. Otherwise it is that of dates in messages. */
const HEAD_WEIGHT = 4;

/** Where one log keeps its timestamps, as its own lines show. */
export class Habit {
  /** Why the place may be wrong, if it may. */
  readonly doubt: string | undefined;
  readonly #layout: Layout | undefined;
  #isLayoutAtHead = false;
  readonly #place: string;

  constructor(lines: Lines, layout: Layout | undefined) {
    this.#layout = layout;
    const { findings, lineCount, hasLaterDates } = this.#survey(lines);
    this.#isLayoutAtHead = findings.some(({ stamp, place }) => stamp.form === LAYOUT && place === HEAD);
    const votes = new Map([[HEAD, 0]]);
    for (const { place } of findings) {
      // A number has the head to itself, though it is less sure than a date.
      votes.set(place, (votes.get(place) ?? 0) + (place === HEAD || place === BARE_NUMBER ? HEAD_WEIGHT : 1));
    }
    [this.#place] = [...votes].reduce((best, other) => (other[1] > best[1] ? other : best));

    const chosen = findings.filter(({ place }) => place === this.#place);
    if (this.#place === HEAD || chosen[0]?.stamp.form === LAYOUT) return;
    if (this.#place === BARE_NUMBER && hasLaterDates)
      this.doubt = "the number that starts each line is taken for its time, though a date follows";
    else if (chosen.length * 2 < lineCount || chosen.every(({ isInMessage }) => isInMessage))
      this.doubt = "the times are taken from inside the lines, and may belong to the messages";
    else if (this.#place !== BARE_NUMBER && findings[0]?.place === HEAD)
      this.doubt = "most times are taken from inside the lines, and may belong to the messages";
  }

  /** The timestamp that is most likely the line's own. It throws if the layout fits text that is no real time. */
  find(line: string): Finding | undefined {
    const stamp = this.#layout?.find(line);
    if (!stamp) return findStamp(line);
    const finding = placed(line, stamp);
    return this.isUsual(finding) ? finding : (findStamp(line) ?? finding);
  }

  /** Whether a timestamp stands where the line's own would. */
  isUsual({ stamp, place }: Finding): boolean {
    return place === HEAD || place === this.#place || (stamp.form === LAYOUT && !this.#isLayoutAtHead);
  }

  #survey(lines: Lines): { findings: Finding[]; lineCount: number; hasLaterDates: boolean } {
    const flush: Finding[] = [];
    const indented: Finding[] = [];
    let lineCount = 0;
    let laterDates = 0;
    for (const { line } of lines) {
      const isFlush = /^\S/.test(line);
      if (isFlush) lineCount++;
      const finding = this.#findQuietly(line);
      if (!finding) continue;
      if (finding.place === BARE_NUMBER && firstStamp(line.slice(finding.stamp.end))?.form === "year first")
        laterDates++;
      if (isFlush) flush.push(finding);
      else if (indented.length < SURVEYED) indented.push(finding);
      if (flush.length === SURVEYED) break;
    }
    return { findings: flush.length > 0 ? flush : indented, lineCount, hasLaterDates: laterDates * 2 > flush.length };
  }

  /** A fault is reported later, when the line is read. */
  #findQuietly(line: string): Finding | undefined {
    try {
      return this.find(line);
    } catch {
      return undefined;
    }
  }
}

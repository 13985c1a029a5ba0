import type { Moment } from "./moment.ts";

// The fields of an entry.
const SECONDS = 0;
const NANOS = 1;
const LOG = 2;
const START = 3;
const FIELDS = 4;

/**
 * The entries of several logs. Each is a line with a timestamp and the lines under it; or the lines at the top of a
 * log, which have no time. They are rows of one array, since an object for each would take more memory than the text.
 */
export class Timeline {
  length = 0;
  #rows = new Float64Array(1024 * FIELDS);
  readonly #texts: string[] = [];

  /** Goes on to the next log. */
  addLog(text: string): void {
    this.#texts.push(text);
  }

  /** Adds the entry that starts at `start` in the last log's text. It ends where the next one starts. */
  add(at: Moment | undefined, start: number): void {
    const row = this.length++ * FIELDS;
    if (row === this.#rows.length) {
      const rows = new Float64Array(row * 2);
      rows.set(this.#rows);
      this.#rows = rows;
    }
    this.#rows[row + SECONDS] = at ? at.seconds : -Infinity;
    this.#rows[row + NANOS] = at ? at.nanos : 0;
    this.#rows[row + LOG] = this.#texts.length - 1;
    this.#rows[row + START] = start;
  }

  /** The entries in time order. Those with equal times keep their order, and those with none come first. */
  inOrder(): number[] {
    const entries = new Array<number>(this.length).fill(0).map((_, entry) => entry);
    const compare = (a: number, b: number, field: number): number => {
      const difference = this.#field(a, field) - this.#field(b, field);
      return difference < 0 ? -1 : difference > 0 ? 1 : 0;
    };
    return entries.sort((a, b) => compare(a, b, SECONDS) || compare(a, b, NANOS));
  }

  timeOf(entry: number): Moment | undefined {
    const seconds = this.#field(entry, SECONDS);
    return seconds === -Infinity ? undefined : { seconds, nanos: this.#field(entry, NANOS) };
  }

  /** Which of the logs an entry is from. */
  logOf(entry: number): number {
    return this.#field(entry, LOG);
  }

  /** The lines of an entry, each with its line end. */
  textOf(entry: number): string {
    const log = this.logOf(entry);
    const text = this.#texts[log] as string;
    const isLast = entry + 1 === this.length || this.logOf(entry + 1) !== log;
    return text.slice(this.#field(entry, START), isLast ? text.length : this.#field(entry + 1, START));
  }

  #field(entry: number, field: number): number {
    return this.#rows[entry * FIELDS + field] as number;
  }
}

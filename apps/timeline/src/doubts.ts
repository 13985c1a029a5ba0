/** Gathers the doubts about one log, so that each kind makes one warning however many lines have it. */
export class Doubts {
  readonly #source: string;
  readonly #byOutcome = new Map<string, { first: string; count: number }>();

  constructor(source: string) {
    this.#source = source;
  }

  /** `outcome` says what became of the line, and names the kind. */
  add(lineNumber: number, problem: string, outcome: string): void {
    const kind = this.#byOutcome.get(outcome);
    if (kind) kind.count++;
    else this.#byOutcome.set(outcome, { first: `${this.#source}:${lineNumber}: ${problem}`, count: 1 });
  }

  warnings(): string[] {
    return Array.from(this.#byOutcome, ([outcome, { first, count }]) => `${first}; such lines (${count}) ${outcome}`);
  }
}

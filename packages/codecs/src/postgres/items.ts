// The items of arrays and ranges, as Postgres's manual describes their text under "Arrays" and "Range Types".

import { checkText, show } from "@gotime/core/internal/arguments";

/** Text in quotes, which is right for any item of either. */
export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

/** A place in the text of an array or a range. It never goes back, so the time taken is linear. */
export class ItemReader {
  index = 0;
  private readonly text: string;
  private readonly title: string;

  constructor(title: string, text: string) {
    this.title = title;
    this.text = text;
  }

  /** Refuses the text at this place. */
  fail(problem: string): never {
    throw new RangeError(`invalid ${this.title} ${show(this.text)}: ${problem}, at index ${this.index}`);
  }

  /** Steps over `char` if it comes next. */
  skip(char: string): boolean {
    const isNext = this.text[this.index] === char;
    if (isNext) this.index++;
    return isNext;
  }

  /** Steps over `char`, which must come next. */
  expect(char: string): void {
    if (!this.skip(char)) this.fail(`expected "${char}"`);
  }

  expectEnd(): void {
    if (this.index < this.text.length) this.fail("extra text");
  }

  /** Reads all that a sticky pattern matches here. */
  match(pattern: RegExp): string {
    pattern.lastIndex = this.index;
    const matched = pattern.exec(this.text)?.[0] ?? "";
    this.index += matched.length;
    return matched;
  }

  /** Reads an item in quotes, if one comes next. A backslash escapes a character, and in a range a quote does too. */
  quotedItem(doublesQuotes: boolean): string | undefined {
    if (!this.skip('"')) return undefined;
    let item = "";
    for (;;) {
      item += this.match(PLAIN_RUN);
      checkText("an item", item);
      if (this.skip('"')) {
        if (!(doublesQuotes && this.skip('"'))) return item;
        item += '"';
      } else if (this.skip("\\") && this.index < this.text.length) item += this.text[this.index++];
      else this.fail("expected a closing quote");
    }
  }
}

const PLAIN_RUN = /[^"\\]*/y;

import { isDigit, readFraction } from "@gotime/core/internal/encoding";
import { CHAR_COMMA, CHAR_DOT, CHAR_MINUS, CHAR_PLUS, CHAR_SPACE, CHAR_ZERO } from "@gotime/core/units";

/** The bit by which an ASCII letter's two cases differ. */
const LOWER_CASE_BIT = 0x20;

/** A place in some text. A method that does not find what it reads gives -1 or false. */
export class Cursor {
  declare readonly text: string;
  index = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** The code `ahead` characters on, or -1 past the end. */
  peek(ahead = 0): number {
    return this.index + ahead < this.text.length ? this.text.charCodeAt(this.index + ahead) : -1;
  }

  /** Whether all the text is read. */
  isAtEnd(): boolean {
    return this.index >= this.text.length;
  }

  /** Steps over one character if it has this code. */
  skip(code: number): boolean {
    if (this.peek() !== code) return false;
    this.index++;
    return true;
  }

  /** Steps over `word` if it comes next. */
  skipWord(word: string): boolean {
    if (!this.text.startsWith(word, this.index)) return false;
    this.index += word.length;
    return true;
  }

  /** Steps over a run of spaces, and says whether there was one. */
  skipSpaces(): boolean {
    const start = this.index;
    while (this.skip(CHAR_SPACE));
    return this.index > start;
  }

  /** Steps over a sign: 1 for plus, -1 for minus, and 0 where there is none. */
  sign(): number {
    if (this.skip(CHAR_PLUS)) return 1;
    return this.skip(CHAR_MINUS) ? -1 : 0;
  }

  /** Reads from `min` to `max` digits, as many as there are. */
  digits(min: number, max: number): number {
    const { text, index: start } = this;
    const limit = Math.min(start + max, text.length);
    let index = start;
    let value = 0;
    for (; index < limit; index++) {
      const digit = text.charCodeAt(index) ^ CHAR_ZERO;
      if (digit > 9) break;
      value = value * 10 + digit;
    }
    if (index - start < min) return -1;
    this.index = index;
    return value;
  }

  /** Whether a point or a comma comes next. */
  isAtSeparator(): boolean {
    return this.peek() === CHAR_DOT || this.peek() === CHAR_COMMA;
  }

  /** Reads a point or comma and any count of digits as nanoseconds, cutting off what is finer. */
  fraction(): number {
    if (!this.isAtSeparator() || !isDigit(this.peek(1))) return -1;
    const { fractionNanos: nanos, end } = readFraction(this.text, this.index + 1);
    this.index = end;
    this.digits(0, Infinity);
    return nanos;
  }

  /** Reads one of `names`, or its first `maxLength` letters, in either case, and gives its place in the list. */
  name(names: readonly string[], maxLength: number): number {
    for (let place = 0; place < names.length; place++) {
      const name = names[place] as string;
      const length = Math.min(name.length, maxLength);
      let matched = 0;
      while (matched < length && (this.peek(matched) | LOWER_CASE_BIT) === (name.charCodeAt(matched) | LOWER_CASE_BIT))
        matched++;
      if (matched < length) continue;
      this.index += length;
      return place;
    }
    return -1;
  }
}

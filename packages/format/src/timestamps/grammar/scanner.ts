import { isDigit } from "@gotime/core/internal/encoding";
import { CHAR_SPACE, FRACTION_DIGITS } from "@gotime/core/units";
import { Cursor } from "../../read/cursor.ts";
import { timeError } from "../../read/parse-error.ts";

const LETTERS = /[a-z]*/iy;
const ERA_SUFFIX = " BC";
const CHAR_TAB = 9;
const CHAR_LINE_FEED = 10;
const CHAR_RETURN = 13;
const NO_BREAK_SPACE = 0xa0;
const NARROW_NO_BREAK_SPACE = 0x202f;

/** A folded mail header has line breaks, and Intl writes no-break spaces. */
function isBlank(code: number): boolean {
  if (code > CHAR_SPACE) return code === NO_BREAK_SPACE || code === NARROW_NO_BREAK_SPACE;
  return code === CHAR_SPACE || code === CHAR_TAB || code === CHAR_LINE_FEED || code === CHAR_RETURN;
}

/** A place in a timestamp, less the space around it and its era. What does not fit is a `ParseError`. */
export class Scanner extends Cursor {
  /** All the text, as errors show it. */
  declare readonly source: string;
  /** Whether the text ends in `BC`. */
  declare readonly isBeforeCommonEra: boolean;
  /** Whether a comment has been passed over. */
  hasComment = false;

  constructor(source: string) {
    const trimmed = source.trimEnd();
    const isBeforeCommonEra = trimmed.endsWith(ERA_SUFFIX);
    super(isBeforeCommonEra ? trimmed.slice(0, -ERA_SUFFIX.length) : trimmed);
    this.source = source;
    this.isBeforeCommonEra = isBeforeCommonEra;
    this.index = trimmed.length - trimmed.trimStart().length;
  }

  /** Refuses the text at this place. */
  fail(problem: string): never {
    throw timeError(this.source, problem, this.index);
  }

  /** Whether one of the characters of `choices` comes `ahead` characters on. */
  isAt(choices: string, ahead = 0): boolean {
    const code = this.peek(ahead);
    for (let place = 0; place < choices.length; place++) if (choices.charCodeAt(place) === code) return true;
    return false;
  }

  /** Steps over one of the characters of `choices` and gives it, or else gives nothing. */
  oneOf(choices: string): string {
    return this.isAt(choices) ? this.text.charAt(this.index++) : "";
  }

  /** Steps over what a sticky pattern matches here and gives it, or else gives nothing. */
  match(pattern: RegExp): string {
    const start = this.index;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return "";
    this.index = pattern.lastIndex;
    return this.text.slice(start, this.index);
  }

  /** Steps over `mark`, which must come before the field `name`. */
  expect(mark: string, name: string): void {
    if (mark && !this.oneOf(mark)) this.fail(`expected "${mark}" and the ${name}`);
  }

  /** How many digits come next. */
  countDigits(): number {
    let count = 0;
    while (isDigit(this.peek(count))) count++;
    return count;
  }

  /** Reads a number from `min` to `max`. It has as many digits as `max`, which is below 1000, or as few as `minDigits`. */
  field(name: string, minDigits: number, min: number, max: number): number {
    const value = this.digits(minDigits, max < 10 ? 1 : max < 100 ? 2 : 3);
    if (value < 0) this.fail(minDigits > 1 ? `expected ${minDigits} digits for the ${name}` : `expected the ${name}`);
    if (value < min || value > max) this.fail(`${name} out of range`);
    return value;
  }

  /** Reads a fraction of a second as nanoseconds, or gives 0 where there is none. */
  exactFraction(): number {
    const finer = this.index + 1 + FRACTION_DIGITS;
    const nanos = Math.max(0, this.fraction());
    if (this.index > finer && Number(this.text.slice(finer, this.index)) !== 0)
      this.fail("the fraction is finer than a nanosecond");
    return nanos;
  }

  /** Reads a word that is a key of `words` in lower case, and gives its value. Any other word stays unread. */
  lookUp<T>(words: ReadonlyMap<string, T>): T | undefined {
    if (isDigit(this.peek())) return undefined;
    const start = this.index;
    const value = words.get(this.match(LETTERS).toLowerCase());
    if (value === undefined) this.index = start;
    return value;
  }

  /** Reads all up to the next space or control character. */
  token(): string {
    const start = this.index;
    while (this.peek() > CHAR_SPACE && !isBlank(this.peek())) this.index++;
    return this.text.slice(start, this.index);
  }

  /** Steps over white space, and says whether there was any. */
  skipBlanks(): boolean {
    const start = this.index;
    while (isBlank(this.peek())) this.index++;
    return this.index > start;
  }

  /** Steps over white space and comments, and says whether there were any. */
  skipGap(): boolean {
    const start = this.index;
    for (this.skipBlanks(); this.isAt("("); this.skipBlanks()) this.skipComment();
    return this.index > start;
  }

  /** As in RFC 5322, comments nest, and a backslash quotes the next character. */
  private skipComment(): void {
    let depth = 0;
    do {
      if (this.isAtEnd()) this.fail('expected ")" to end the comment');
      const char = this.text[this.index++];
      if (char === "(") depth++;
      else if (char === ")") depth--;
      else if (char === "\\" && !this.isAtEnd()) this.index++;
    } while (depth > 0);
    this.hasComment = true;
  }
}

// The decimal digits of other scripts. Unicode keeps each set of ten together, from its zero.

import { memoize } from "@gotime/core/internal/arguments";
import { CHAR_ZERO } from "@gotime/core/units";

const OTHER_DIGIT = /(?![0-9])\p{Nd}/u;
const ANY_DIGIT = /\p{Nd}/gu;

/** The first decimal digit in `text` that is not ASCII. */
export function otherDigitIn(text: string): string | undefined {
  return OTHER_DIGIT.exec(text)?.[0];
}

/** Some sets stand side by side, so it counts from the start of the whole run. */
const zeroOf = /* @__PURE__ */ memoize(128, (digit: string): number => {
  const code = digit.codePointAt(0) as number;
  let first = code;
  while (OTHER_DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return code - ((code - first) % 10);
});

/** Whether all the digits in `text` are of one script. */
export function hasOneScript(text: string): boolean {
  return new Set(text.match(ANY_DIGIT)?.map((digit) => (digit <= "9" ? CHAR_ZERO : zeroOf(digit)))).size <= 1;
}

/** The text with an ASCII digit for each of another script. It is shorter where those are surrogate pairs. */
export function withAsciiDigits(text: string): string {
  return text.replace(ANY_DIGIT, (digit) =>
    digit <= "9" ? digit : `${(digit.codePointAt(0) as number) - zeroOf(digit)}`,
  );
}

/** The index in `text` of what stands at `index` in `withAsciiDigits(text)`. */
export function indexBeforeAscii(text: string, index: number): number {
  let place = index;
  for (const match of text.matchAll(ANY_DIGIT)) if (match.index < place) place += match[0].length - 1;
  return place;
}

// As TextDecoder reads UTF-8. Some hosts lack that, and it is slow on texts as short as a time.

import { FIRST_NON_ASCII, UTF8_FIRST_TAIL, UTF8_LAST_TAIL, UTF8_TAIL_BITS, UTF8_TAIL_MASK } from "../units.ts";

const REPLACEMENT = 0xfffd;
/** Text is joined in pieces this long: single characters would each cost a node of a rope, and more would fill the stack. */
const PIECE_LENGTH = 4096;

/** UTF-8 as text. A byte order mark is kept. A stray byte, or a character that is cut short, becomes one U+FFFD. */
export function decodeUtf8(bytes: Uint8Array): string {
  let text = "";
  const codes: number[] = [];
  for (let index = 0; index < bytes.length; ) {
    if (codes.length === PIECE_LENGTH) text += String.fromCodePoint(...codes.splice(0));
    const first = bytes[index++] as number;
    if (first < FIRST_NON_ASCII) {
      codes.push(first);
      continue;
    }
    // The bounds are those of the Unicode Standard's table of well-formed UTF-8.
    const tails = first < 0xc2 || first > 0xf4 ? 0 : first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
    let low = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : UTF8_FIRST_TAIL;
    let high = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : UTF8_LAST_TAIL;
    let code = first & (UTF8_TAIL_MASK >> tails);
    const end = index + tails;
    for (; index < end; index++) {
      const tail = bytes[index] ?? 0;
      if (tail < low || tail > high) break;
      code = (code << UTF8_TAIL_BITS) | (tail & UTF8_TAIL_MASK);
      low = UTF8_FIRST_TAIL;
      high = UTF8_LAST_TAIL;
    }
    codes.push(tails > 0 && index === end ? code : REPLACEMENT);
  }
  return text + String.fromCodePoint(...codes);
}

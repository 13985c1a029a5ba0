import {
  NO_LOCALE_FORMATS,
  NO_UNIX_TIME,
  NO_UNPADDED_HOUR,
  NO_UNPADDED_YEAR_DAY,
  NO_WEEK_YEAR,
  NO_WEEKDAY_NUMBER,
  NO_WEEKS,
  type Piece,
  pieceOf,
  type Tokens,
  unquoted,
} from "./pieces.ts";

const DIRECTIVE = /(%[-_0^#:EO]{0,3}\d?[A-Za-z%+])/;

// biome-ignore format: one field a line
const DIRECTIVES: Tokens = {
  Y: "2006", y: "06", G: NO_WEEK_YEAR, g: NO_WEEK_YEAR, C: "[centuries]",
  m: "01", "-m": "1", b: "Jan", h: "Jan", B: "January",
  U: NO_WEEKS, V: NO_WEEKS, W: NO_WEEKS,
  d: "02", "-d": "2", e: "_2", _d: "_2", "-e": "2", j: "002", _j: "__2", "-j": NO_UNPADDED_YEAR_DAY,
  a: "Mon", A: "Monday", u: NO_WEEKDAY_NUMBER, w: NO_WEEKDAY_NUMBER,
  H: "15", "-H": NO_UNPADDED_HOUR, k: NO_UNPADDED_HOUR, I: "03", "-I": "3", "-l": "3", l: "[hour padded with a space]",
  p: "PM", P: "pm",
  M: "04", "-M": "4",
  S: "05", "-S": "5", L: "000", f: "000000", N: "000000000", "3N": "000", "6N": "000000", "9N": "000000000",
  z: "-0700", ":z": "-07:00", "::z": "-07:00:00", Z: "MST",
  F: "2006-01-02", D: "01/02/06", T: "15:04:05", R: "15:04", r: "03:04:05 PM",
  s: NO_UNIX_TIME, c: NO_LOCALE_FORMATS, x: NO_LOCALE_FORMATS, X: NO_LOCALE_FORMATS,
};
const ESCAPES: Tokens = { "%%": "%", "%n": "\n", "%t": "\t" };

/** The pieces of a strftime pattern, if the layout has one of its directives. */
export function readStrftime(layout: string): Piece[] | undefined {
  const parts = layout.split(DIRECTIVE);
  if (!parts.some((part, index) => index % 2 === 1 && Object.hasOwn(DIRECTIVES, part.replace(/^%[_0^#EO]*/, ""))))
    return undefined;
  return parts.map((part, index) => {
    if (index % 2 === 0) return unquoted(part);
    return ESCAPES[part] ? { text: ESCAPES[part] } : pieceOf(DIRECTIVES, part, part.slice(1));
  });
}

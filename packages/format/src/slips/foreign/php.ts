import * as kinds from "../../layout/element-kinds.ts";
import { elementsOf } from "../../layout/layout.ts";
import {
  NO_ORDINALS,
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

// biome-ignore format: one field a line
const LETTERS: Tokens = {
  Y: "2006", y: "06", o: NO_WEEK_YEAR, L: "[flag for leap years]", X: "[signed years]", x: "[signed years]",
  m: "01", n: "1", M: "Jan", F: "January", t: "[count of days in a month]",
  W: NO_WEEKS,
  d: "02", j: "2", S: NO_ORDINALS, z: NO_UNPADDED_YEAR_DAY,
  D: "Mon", l: "Monday", N: NO_WEEKDAY_NUMBER, w: NO_WEEKDAY_NUMBER,
  H: "15", G: NO_UNPADDED_HOUR, h: "03", g: "3", A: "PM", a: "pm", B: "[Internet time]",
  i: "04", s: "05", v: "000", u: "000000",
  O: "-0700", P: "-07:00", p: "Z07:00", T: "MST", e: "[zone names]", Z: "[offset in seconds]", I: "[flag for daylight time]",
  c: "2006-01-02T15:04:05-07:00", r: "Mon, 02 Jan 2006 15:04:05 -0700", U: NO_UNIX_TIME,
};

const ESCAPE = /\\./gs;
const UNMISTAKABLE = /\b(?:[Yy]-m-d|[dm]([-/.])[dm]\1Y|[HGhg]:i)(?![a-z])/;
/** Letters that PHP runs together, and that could pass for a word. */
const RUN_TOGETHER = /^(?:[Yy]?m[dy]?|[dm]{2}y|His?|dm|[Ff]j)$/;
/** Moment and Unicode have no use for these, or one that makes no sense there. */
const ONLY_PHP = /[ijnlFgGPOTUuvcr]|^[^D]*Y[^DY]*$|m.?[dyY]|[dyY].?m|D,? d/;

/** The pieces of a pattern for PHP's `date()`, if the layout is one. */
export function readPhp(layout: string): Piece[] | undefined {
  const unescaped = layout.replace(ESCAPE, " ");
  if (!UNMISTAKABLE.test(unescaped)) {
    const words = unescaped.match(/[A-Za-z]+/g) ?? [];
    const letters = [...words.join("")];
    const isWord = (word: string): boolean => /^[A-Za-z][a-z]+$|^[A-Z]{3,}$/.test(word) && !RUN_TOGETHER.test(word);
    const hasElements = elementsOf(unescaped).some(({ kind }) => kind !== kinds.LITERAL);
    if (
      letters.length < 2 ||
      hasElements ||
      /[%[]/.test(layout) ||
      words.some(isWord) ||
      !letters.every((letter) => LETTERS[letter])
    )
      return undefined;
    // "M/d/y" is one date in PHP and another in Unicode's notation.
    if (!ONLY_PHP.test(unescaped))
      return [{ source: "PHP and Unicode read these letters differently", lacks: "single letters for fields" }];
  }
  return layout.split(/(\\.|[A-Za-z])/s).map((part, index) => {
    if (index % 2 === 0) return unquoted(part);
    return LETTERS[part] ? pieceOf(LETTERS, part) : { text: part.slice(-1) };
  });
}

import { checkText, memoize } from "@gotime/core/internal/arguments";
import { isDigit } from "@gotime/core/internal/encoding";
import { CHAR_SPACE, CHAR_ZERO } from "@gotime/core/units";
import * as kinds from "./element-kinds.ts";

/**
 * The type of a layout argument. A literal that contains `YYYY` or `%Y` does not compile, and the error explains why.
 */
export type CheckedLayout<L extends string> = L extends `${string}${"YYYY" | "yyyy" | "%Y"}${string}`
  ? "A Go layout spells out the reference time: write 2006-01-02 15:04:05, not YYYY-MM-DD or %Y-%m-%d"
  : L;

/** One element of a layout, or the literal text between two. */
export interface Element {
  readonly kind: number;
  /** As it stands in the layout. */
  readonly text: string;
  /** The code of its first character, which tells the variants of a kind apart. */
  readonly lead: number;
  /** The digits of a number or fraction; the parts of an offset, from hours (1) to seconds (3). */
  readonly width: number;
  /** The code that pads a number: a zero or a space. */
  readonly fill: number;
  /** Of a fraction: whether it drops its trailing zeros. */
  readonly isTrimmed: boolean;
  /** Of an offset: whether colons stand between its parts. */
  readonly hasColons: boolean;
  /** Of seconds: whether text may have a fraction after them that the layout does not show. */
  takesFraction: boolean;
}

/** A layout, cut into its elements once. */
export interface CompiledLayout {
  readonly elements: readonly Element[];
  /** Whether it shows any part of a time of day. */
  readonly hasClock: boolean;
  /** Where formatting writes its character codes. Most layouts keep one length, so each has its own. */
  readonly codes: number[];
}

/** Where one spelling starts another, the longer comes first. */
// biome-ignore format: one field a line
const SPELLINGS: readonly (readonly [kind: number, ...spellings: string[]])[] = [
  [kinds.YEAR, "2006"],
  [kinds.SHORT_YEAR, "06"],
  [kinds.HOUR, "15"],
  [kinds.MONTH, "01", "1"],
  [kinds.MONTH_NAME, "January", "Jan"],
  [kinds.DAY, "02", "_2", "2"],
  [kinds.YEAR_DAY, "002", "__2"],
  [kinds.WEEKDAY, "Monday", "Mon"],
  [kinds.HOUR_12, "03", "3"],
  [kinds.MINUTE, "04", "4"],
  [kinds.SECOND, "05", "5"],
  [kinds.MERIDIEM, "PM", "pm"],
  [kinds.OFFSET, "-070000", "-07:00:00", "-0700", "-07:00", "-07", "Z070000", "Z07:00:00", "Z0700", "Z07:00", "Z07"],
  [kinds.ZONE_NAME, "MST"],
];

/** Go keeps a fraction's count of digits in twelve bits. */
const FRACTION_WIDTHS = 4096;
const CACHED_LAYOUTS = 256;

/** A layout's elements, from the cache where it can be. */
export const compileLayout: (layout: string) => CompiledLayout = /* @__PURE__ */ memoize(CACHED_LAYOUTS, (layout) => {
  checkText("layout", layout);
  const elements = elementsOf(layout);
  return { elements, hasClock: elements.some(isOfClock), codes: [] };
});

/** What a `PM` or `pm` element stands for before noon. */
export function morningOf(meridiem: Element): string {
  return meridiem.text === "PM" ? "AM" : "am";
}

/** Cuts a layout into its elements. */
export function elementsOf(layout: string): Element[] {
  const elements: Element[] = [];
  let previous: Element | undefined;
  let literalStart = 0;
  for (let index = 0; index < layout.length; ) {
    const found = fractionAt(layout, index) ?? spellingAt(layout, index);
    if (found === undefined) {
      index++;
      continue;
    }
    if (literalStart < index) elements.push(element(kinds.LITERAL, layout.slice(literalStart, index)));
    // Seconds take a fraction that the layout does not show, unless its very next element is one.
    if (found.kind === kinds.FRACTION && previous?.kind === kinds.SECOND) previous.takesFraction = false;
    elements.push(found);
    previous = found;
    index += found.text.length;
    literalStart = index;
  }
  if (literalStart < layout.length) elements.push(element(kinds.LITERAL, layout.slice(literalStart)));
  return elements;
}

/** Whether an element is a part of the time of day. */
export function isOfClock({ kind }: Element): boolean {
  return kind >= kinds.HOUR && kind <= kinds.MERIDIEM;
}

/** Whether an element is a name, which another language can replace. */
export function isWord({ kind }: Element): boolean {
  return kind === kinds.MONTH_NAME || kind === kinds.WEEKDAY || kind === kinds.MERIDIEM;
}

function element(kind: number, text: string, width = text.length): Element {
  return {
    kind,
    text,
    lead: text.charCodeAt(0),
    width,
    fill: text[0] === "_" ? CHAR_SPACE : CHAR_ZERO,
    isTrimmed: kind === kinds.FRACTION && text.endsWith("9"),
    hasColons: kind === kinds.OFFSET && text.includes(":"),
    takesFraction: kind === kinds.SECOND,
  };
}

function spellingAt(layout: string, index: number): Element | undefined {
  if (layout.startsWith("_2006", index)) return undefined;
  for (const [kind, ...spellings] of SPELLINGS) {
    const text = spellings.find((spelling) => layout.startsWith(spelling, index));
    if (text === undefined) continue;
    // "Janet" and "Month" are words.
    const next = layout.charAt(index + text.length);
    if ((text === "Jan" || text === "Mon") && next >= "a" && next <= "z") return undefined;
    return kind === kinds.OFFSET ? element(kind, text, Math.ceil(text.length / 3)) : element(kind, text);
  }
  return undefined;
}

/** A point or comma and a run of zeros or of nines, which no other digit follows. */
function fractionAt(layout: string, index: number): Element | undefined {
  const digit = layout[index + 1];
  if ((layout[index] !== "." && layout[index] !== ",") || (digit !== "0" && digit !== "9")) return undefined;
  let end = index + 1;
  while (layout[end] === digit) end++;
  if (isDigit(layout.charCodeAt(end))) return undefined;
  return element(kinds.FRACTION, layout.slice(index, end), (end - index - 1) % FRACTION_WIDTHS);
}

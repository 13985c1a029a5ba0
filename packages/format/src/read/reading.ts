import type { Element } from "../layout/layout.ts";
import type { Cursor } from "./cursor.ts";

/** A field that the layout does not have. */
export const ABSENT = -1;

/** What some text says about a time, before any zone is asked. */
export interface Reading {
  /** The date and time of day as written. */
  epochDay: number;
  secondOfDay: number;
  nanosecond: number;
  /** False for a date alone. */
  hasClock: boolean;
  /** The numeric offset, if the text has one. */
  offset: number | undefined;
  /** The zone's abbreviation, or nothing. */
  abbreviation: string;
  /** Whether the text says `Z` or `UTC`. */
  isUtc: boolean;
}

/** A reading that says nothing yet. */
export function emptyReading(): Reading {
  return {
    epochDay: 0,
    secondOfDay: 0,
    nanosecond: 0,
    hasClock: false,
    offset: undefined,
    abbreviation: "",
    isUtc: false,
  };
}

/** Whether the text ties its time to UTC by itself. */
export function hasOffset(reading: Reading): boolean {
  return reading.isUtc || reading.offset !== undefined;
}

/** Where and why some text does not fit a layout. */
export interface Mismatch {
  /** The element that was expected, or nothing where the fault lies with the text as a whole. */
  readonly element: string;
  /** Where reading stopped. */
  readonly index: number;
  /** Such as `month out of range`, or nothing where the text is just not of the element's form. */
  readonly problem: string;
}

/** Rules that stand in for Go's, for another language or calendar. Those who pass none do not bundle them. */
export interface Dialect {
  /** Whether it reads this element itself. */
  takes(element: Element): boolean;
  /** Reads the element at `place`. */
  read(elements: readonly Element[], place: number, cursor: Cursor): Mismatch | undefined;
  /** Completes `reading` from what it read and from the fields that Go's rules read, or says what is wrong with them. */
  settle(reading: Reading, year: number, month: number, day: number, yearDay: number): string;
}

/** The text at `index` is no `element`, or else has this `problem`. */
export function mismatch(element: string, index: number, problem = ""): Mismatch {
  return { element, index, problem };
}

import { UTC } from "@gotime/core";
import { format, parse } from "@gotime/format";
import { AFTER_CLOCK } from "./clock.ts";
import type { Stamp } from "./stamp.ts";

export const LAYOUT = "layout";

/** The elements of a Go layout, and runs of spaces. */
const ELEMENT =
  /(January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|2006|002|__2|_2(?!006)|0[1-6]|15|[1-5]|PM|pm|[Z-]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d)| +)/;
const ZONE_ELEMENT = /^(?:MST|[Z-]07.*)$/;
const FRACTION = String.raw`(?:[.,]\d+)?`;
const SHAPES = new Map([
  ["January", "[A-Za-z]{3,9}"],
  ["Jan", "[A-Za-z]{3}"],
  ["Monday", "[A-Za-z]{3,6}[Dd][Aa][Yy]"],
  ["Mon", "[A-Za-z]{3}"],
  ["MST", String.raw`(?:GMT|UTC)?[+-]\d+|[A-Z]{3,5}|ChST`],
  ["2006", String.raw`\d{4}`],
  ["06", String.raw`\d\d`],
  ["01", "0[1-9]|1[0-2]"],
  ["1", "1[0-2]|0?[1-9]"],
  ["002", String.raw`[0-3]\d\d`],
  ["__2", String.raw` {0,2}\d{1,3}`],
  ["02", String.raw`[0-3]\d`],
  ["2", String.raw`[0-3]?\d`],
  ["_2", String.raw` ?[0-3]?\d`],
  ["15", String.raw`[0-2]?\d`],
  ["03", String.raw`[01]\d`],
  ["3", String.raw`[01]?\d`],
  ["04", String.raw`[0-5]\d`],
  ["4", String.raw`[0-5]?\d`],
  ["05", String.raw`[0-5]\d`],
  ["5", String.raw`[0-5]?\d`],
  ["PM", "[AP]M"],
  ["pm", "[ap]m"],
]);
const NAME_ELEMENT = /^(?:Jan|Mon)/;
const NAME = /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)/i;

/** A Go layout, made ready to search lines with. */
export class Layout {
  /** Whether it says which day of the year it is. If not, no year can be worked out. */
  readonly hasDate: boolean;
  readonly hasYear: boolean;
  /** Literal text and elements, by turns. */
  readonly #parts: string[];
  /** One group a part, and then AM or PM and a zone that the layout leaves out. */
  readonly #pattern: RegExp;
  readonly #withoutZone: string;

  constructor(layout: string) {
    const parts = layout.split(ELEMENT);
    const groups = parts.map((part, index) => `(${index % 2 ? shapeOf(part, parts[index + 2]) : literal(part)})`);
    this.#parts = parts;
    this.#pattern = new RegExp(
      String.raw`(?:(?<![A-Za-z0-9])|(?![A-Za-z0-9]))(?=\S)${groups.join("")}(?!\d)${AFTER_CLOCK}`,
      "g",
    );
    this.#withoutZone = parts.map((part) => (ZONE_ELEMENT.test(part) ? "|" : part)).join("");
    this.hasYear = parts.some((part) => part === "2006" || part === "06");
    this.hasDate = parts.some((part) => /^(?:Jan|January|0?1|002|__2)$/.test(part));
  }

  /** The first text in `line` that fits and does not start inside a word or a number. It throws if that is no real time. */
  find(line: string): Stamp | undefined {
    const pattern = this.#pattern;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(line); match; match = pattern.exec(line)) {
      const texts = match.slice(1);
      const hasNames = this.#parts.every(
        (part, index) => index % 2 === 0 || !NAME_ELEMENT.test(part) || NAME.test(texts[index] ?? ""),
      );
      if (hasNames) return this.#stampOf(texts, match.index, pattern.lastIndex);
      pattern.lastIndex = match.index + 1;
    }
    return undefined;
  }

  #stampOf(texts: string[], start: number, end: number): Stamp {
    const [meridiem = "", zoneAfter = ""] = texts.slice(this.#parts.length);
    let wallText = "";
    let zone = "";
    for (const [index, part] of this.#parts.entries()) {
      const isZone = ZONE_ELEMENT.test(part);
      wallText += isZone ? "|" : texts[index];
      // An offset is surer than an abbreviation.
      if (isZone && (zone === "" || part !== "MST")) zone = texts[index] ?? "";
    }
    const { instant } = parse(this.#withoutZone, wallText, { zone: UTC });
    const [year, month = "", day = "", hour = "", minute = "", second = "", fraction = ""] = format(
      instant,
      "2006 01 02 15 04 05.999999999",
    ).split(/[ .]/);
    const isYearOpen = this.hasDate && !this.hasYear;
    return {
      form: LAYOUT,
      start,
      end,
      year: isYearOpen ? undefined : year,
      month,
      day,
      hour,
      minute,
      second,
      fraction,
      meridiem,
      zone: zone || zoneAfter,
    };
  }
}

function shapeOf(element: string, next = ""): string {
  if (element.startsWith(" ")) return " +";
  if (/^[.,]9/.test(element)) return FRACTION;
  if (/^[.,]0/.test(element)) return String.raw`[.,]\d{${element.length - 1}}`;
  const shape = SHAPES.get(element);
  if (shape === undefined) return `${element.startsWith("Z") ? "Z|" : ""}[+-]${element.slice(1).replace(/\d/g, "\\d")}`;
  // As in Go, seconds may have a fraction that the layout does not show.
  return /^0?5$/.test(element) && !/^[.,]/.test(next) ? shape + FRACTION : shape;
}

function literal(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

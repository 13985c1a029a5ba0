// The kinds are in no built entry, since the build writes their numbers in place.
import * as kinds from "../../../packages/format/src/layout/element-kinds.ts";

/** What an element of a layout stands for. Elements of one `field` share a colour. */
export interface Meaning {
  field: "year" | "month" | "day" | "weekday" | "hour" | "minute" | "second" | "fraction" | "zone" | "literal";
  meaning: string;
}

const OFFSET_PARTS = ["hours", "hours and minutes", "hours, minutes and seconds"];

function padding(text: string): string {
  if (text.length === 1) return "no padding";
  return text.startsWith("_") ? "padded with spaces" : "padded with zeros";
}

function nameForm(text: string): string {
  return text.length === "Jan".length ? "short" : "in full";
}

/** Explains an element that `compileLayout` gave. */
export function explain({ kind, text, width }: { kind: number; text: string; width: number }): Meaning {
  switch (kind) {
    case kinds.YEAR:
      return { field: "year", meaning: "year, four digits" };
    case kinds.SHORT_YEAR:
      return { field: "year", meaning: "year, last two digits" };
    case kinds.MONTH:
      return { field: "month", meaning: `month, ${padding(text)}` };
    case kinds.MONTH_NAME:
      return { field: "month", meaning: `month's name, ${nameForm(text)}` };
    case kinds.DAY:
      return { field: "day", meaning: `day of the month, ${padding(text)}` };
    case kinds.YEAR_DAY:
      return { field: "day", meaning: `day of the year, ${padding(text)}` };
    case kinds.WEEKDAY:
      return { field: "weekday", meaning: `weekday, ${nameForm(text)}` };
    case kinds.HOUR:
      return { field: "hour", meaning: "hour, 00 to 23" };
    case kinds.HOUR_12:
      return { field: "hour", meaning: `hour, 1 to 12, ${padding(text)}` };
    case kinds.MERIDIEM:
      return { field: "hour", meaning: text === "PM" ? "AM or PM" : "am or pm" };
    case kinds.MINUTE:
      return { field: "minute", meaning: `minute, ${padding(text)}` };
    case kinds.SECOND:
      return { field: "second", meaning: `second, ${padding(text)}` };
    case kinds.FRACTION:
      return {
        field: "fraction",
        meaning: `fraction of a second, trailing zeros ${text.endsWith("9") ? "dropped" : "kept"}`,
      };
    case kinds.OFFSET:
      return {
        field: "zone",
        meaning: `offset in ${OFFSET_PARTS[width - 1]}${text.startsWith("Z") ? ", or Z for UTC" : ""}`,
      };
    case kinds.ZONE_NAME:
      return { field: "zone", meaning: "zone's abbreviation" };
    default:
      return { field: "literal", meaning: "copied as it stands" };
  }
}

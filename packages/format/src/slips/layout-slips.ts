import { MONTH_NAMES } from "@gotime/core/internal/encoding";
import { SHORT_NAME_LENGTH } from "@gotime/core/units";
import * as kinds from "../layout/element-kinds.ts";
import { type Element, elementsOf, isOfClock } from "../layout/layout.ts";
import { WEEKDAY_NAMES } from "../layout/names.ts";

/** A kind of slip. `mend` gives a layout that does not have it back unchanged. */
export interface SlipRule {
  message: string;
  mend(layout: string): string;
}

function has(layout: string, kind: number): boolean {
  return elementsOf(layout).some((element) => element.kind === kind);
}

function replaceElements(layout: string, replace: (element: Element) => string | false): string {
  return elementsOf(layout)
    .map((element) => replace(element) || element.text)
    .join("");
}

/** `padded`, or its unpadded form if `sample` has one digit. */
function like(sample: string, padded: string): string {
  return padded.slice(-sample.length);
}

function replaceNames(layout: string, names: readonly string[], reference: string): string {
  return layout.replace(/[A-Za-z]+/g, (word) => {
    const isName = (name: string): boolean => word === name || word === name.toUpperCase();
    if (names.some((name) => isName(name.slice(0, SHORT_NAME_LENGTH)))) return reference.slice(0, SHORT_NAME_LENGTH);
    return names.some(isName) ? reference : word;
  });
}

/** Whether the digits make a date or a whole clock, with no field twice and no digit left over. */
function hasSoundDigits(layout: string): boolean {
  const elements = elementsOf(layout);
  const fields = elements.filter(({ kind }) => kind !== kinds.LITERAL).map(({ kind }) => kind);
  const hasDate = has(layout, kinds.DAY) && (has(layout, kinds.MONTH) || has(layout, kinds.MONTH_NAME));
  const hasStrayDigit = elements.some(({ kind, text }) => kind === kinds.LITERAL && /\d/.test(text));
  const hasHourOrNoClock = /15|3/.test(layout) || !(has(layout, kinds.MINUTE) || has(layout, kinds.SECOND));
  return (
    new Set(fields).size === fields.length &&
    !hasStrayDigit &&
    hasHourOrNoClock &&
    (hasDate || /15.?04.?05/.test(layout))
  );
}

function fromSampleDate(layout: string): string {
  const named = replaceNames(replaceNames(layout, MONTH_NAMES, "January"), WEEKDAY_NAMES, "Monday");
  if (hasSoundDigits(named)) return named;
  return named
    .replace(/(?<!\d)(?!2006.0?2.0?1(?!\d))\d{4}([-/.])(\d\d?)\1(\d\d?)(?!\d)/g, (_, mark, month, day) =>
      ["2006", like(month, "01"), like(day, "02")].join(mark),
    )
    .replace(/(?<!\d)(\d\d?)([-/.])(\d\d?)\2\d{4}(?!\d)/g, (_, first, mark, second) => {
      const isDayFirst = +first > 12 || (+second <= 12 && +first !== 1 && (+second === 1 || mark === "."));
      return [like(first, isDayFirst ? "02" : "01"), like(second, isDayFirst ? "01" : "02"), "2006"].join(mark);
    })
    .replace(/(?<![\d.,])(?!2006)(19|20)\d\d[01]\d[0-3]\d(?!\d)/g, "20060102")
    .replace(/(?<![\d.,])(19|20)\d\d(?!\d)/g, "2006")
    .replace(/(?<![\d:_])(\d\d?)([ -]Jan)/g, (all, day, rest) => (day === "06" ? all : like(day, "02") + rest))
    .replace(/(?<!\d )(Jan(?:uary)? )(\d\d?)(?=,? 2006| \d\d?:)/g, (_, month, day) => month + like(day, "02"));
}

function fromSampleTime(layout: string): string {
  return layout
    .replace(/(?<=(?<![\d./-])\d\d? ?)(AM|am)\b/g, (word) => (word === "AM" ? "PM" : "pm"))
    .replace(/(?<![\d:+Z-])(\d\d?):\d\d(:\d\d)?(?!\d)/g, (all, hour, second) => {
      if (/^(15|0?3):04(:05)?$|^0?4:05$/.test(all)) return all;
      const isTwelveHour = /^0?3$/.test(hour) || /PM|pm/.test(layout);
      return `${isTwelveHour ? like(hour, "03") : "15"}:04${second ? ":05" : ""}`;
    })
    .replace(/(?<=:05[.,])(?!(0+|9+)(?!\d))\d+/g, (digits) => "0".repeat(digits.length));
}

function fromSampleZone(layout: string): string {
  return layout
    .replace(/(?<=(?:04|05|[.,]0{1,9}|[.,]9{1,9}|PM) ?)(?!-2006)[+-]\d\d(:?)\d\d(?!\d)/g, (_, colon) => `-07${colon}00`)
    .replace(/\b(?:[ECP][SD]T|MDT|[CEW]ES?T|[BIJK]ST|AE[SD]T)\b/g, "MST");
}

/** HTTP and cookies write `GMT` as plain text, and Go's own layout for them does too. */
function withZoneElement(layout: string): string {
  if (!elementsOf(layout).some(isOfClock) || has(layout, kinds.OFFSET) || has(layout, kinds.ZONE_NAME)) return layout;
  return layout.replace(
    /^Mon(?:day)?,/.test(layout) ? /(?<![A-Za-z])UTC\b(?![+-])/ : /(?<![A-Za-z])(?:UTC|GMT)\b(?![+-])/,
    "MST",
  );
}

export const BARE_FRACTION =
  "a bare 000 is copied as it stands: a fraction of a second starts with a point or a comma, as in 05.000";

/** In this order, since each rule reads what the ones before it mended. */
export const SLIP_RULES: readonly SlipRule[] = [
  {
    message: "the date is not the reference date, Monday 2 January 2006, so its digits are read as other elements",
    mend: fromSampleDate,
  },
  {
    message: "the day (02) and the month (01) are swapped",
    mend: (layout) =>
      layout.replace(
        /2006([-/.]?)(0?)2\1(0?)1(?!\d)/g,
        (_, mark, first, second) => `2006${mark}${first}1${mark}${second}2`,
      ),
  },
  {
    message: "the time is not the reference time, 15:04:05 or 3:04PM, so its digits are read as other elements",
    mend: fromSampleTime,
  },
  { message: "the zone is not the reference zone, -07:00 or MST, so it is not read as a zone", mend: fromSampleZone },
  {
    message: "03 is the hour of a 12-hour clock, and without PM the afternoon is lost",
    mend: (layout) =>
      has(layout, kinds.MERIDIEM) ? layout : replaceElements(layout, ({ kind }) => kind === kinds.HOUR_12 && "15"),
  },
  {
    message: "15 is the hour of a 24-hour clock, which takes no PM",
    mend: (layout) =>
      has(layout, kinds.MERIDIEM) && !has(layout, kinds.HOUR_12)
        ? replaceElements(layout, ({ kind }) => kind === kinds.HOUR && "03")
        : layout,
  },
  {
    message: BARE_FRACTION,
    mend: (layout) => layout.replace(/(?<=05|(?<![\d.,])5|^(?=0{3}$))[:_ -]?((?:000){1,3}|(?:999){1,3})(?!\d)/g, ".$1"),
  },
  { message: "UTC or GMT is copied as it stands, and claims that zone for a time in any other", mend: withZoneElement },
  {
    message: "a bare Z is copied as it stands, and claims UTC for a time in any zone",
    mend: (layout) => layout.replace(/(?<=04|05|[.,]0{1,9}|[.,]9{1,9})Z$/, "Z07:00"),
  },
];

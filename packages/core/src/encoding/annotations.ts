// RFC 9557's annotations, which follow a date or a time.

import { show } from "../arguments/checks.ts";

const NAME_PART = /^(?!\.\.?$)[a-z._][\w.+-]*$/i;
/** Java writes `[GMT+02:00]`. */
const STARTS_AS_OFFSET = /^(?:[+-]|(?:GMT|UTC?)[+-]\d\d:)/;
const KEY = /^[a-z_][a-z\d_-]*$/;
const VALUE_PART = /^[a-z\d]+$/i;
const CALENDAR_KEY = "u-ca";

/** What some annotations say that matters to the time. */
export interface Annotations {
  /** The zone, as it is written from the index `start`. An offset is still to be checked. */
  zone?: { text: string; start: number; isOffset: boolean };
  /** The index after the last one. */
  end: number;
}

/** Whether RFC 9557 allows `name` for a zone. */
export function isZoneName(name: string): boolean {
  return name.split("/").every((part) => NAME_PART.test(part));
}

/**
 * Reads any annotations from `start`. A calendar says how to show the date, which is written in ISO 8601's all the same.
 *
 *     annotations = ["[" ["!"] (zone-name | offset) "]"] {"[" ["!"] key "=" value "]"}
 */
export function readAnnotations(
  text: string,
  start: number,
  fail: (problem: string, index: number) => never,
): Annotations {
  const found: Annotations = { end: start };
  let calendars = 0;
  let hasCriticalCalendar = false;
  while (text[found.end] === "[") {
    const isCritical = text[found.end + 1] === "!";
    const from = found.end + (isCritical ? 2 : 1);
    const to = text.indexOf("]", from);
    if (to < 0) fail('expected "]" to end the annotation', text.length);
    const content = text.slice(from, to);
    const isOffset = STARTS_AS_OFFSET.test(content);
    if (found.end === start && (isOffset || isZoneName(content))) found.zone = { text: content, start: from, isOffset };
    else {
      const key =
        keyOf(content) ?? fail(`expected a zone and then annotations such as u-ca=iso8601, got ${show(content)}`, to);
      if (key === CALENDAR_KEY) {
        hasCriticalCalendar ||= isCritical;
        if (++calendars > 1 && hasCriticalCalendar) fail("it has two calendars, and one is critical", to);
      } else if (isCritical) fail(`the critical annotation ${show(content)} is unknown`, to);
    }
    found.end = to + 1;
  }
  return found;
}

function keyOf(content: string): string | undefined {
  const [key = "", value = "", ...more] = content.split("=");
  return KEY.test(key) && more.length === 0 && value.split("-").every((part) => VALUE_PART.test(part))
    ? key
    : undefined;
}

import { show } from "@gotime/core/internal/arguments";
import { isZoneName } from "@gotime/core/internal/encoding";
import type { Scanner } from "./scanner.ts";
import { emptyStamp, type Stamp } from "./stamp.ts";
import { scanOffset } from "./zone.ts";

const CONTENT = /[^\]]*/y;
const KEY = /^[a-z_][a-z\d_-]*$/;
const VALUE_PART = /^[a-z\d]+$/i;
/** Java writes `[GMT+02:00]`. */
const OFFSET_PREFIX = /(?:GMT|UTC?)(?=[+-]\d\d:)/y;
const CALENDAR_KEY = "u-ca";

/**
 * Reads RFC 9557's annotations. A calendar says how to show the date, which is written in ISO 8601's all the same.
 *
 *     annotations = ["[" ["!"] (zone-name | offset) "]"] {"[" ["!"] key "=" value "]"}
 */
export function readAnnotations(scanner: Scanner, stamp: Stamp): void {
  let calendars = 0;
  let hasCriticalCalendar = false;
  for (let isFirst = true; scanner.oneOf("["); isFirst = false) {
    const isCritical = scanner.skipWord("!");
    if (isFirst && (scanner.isAt("+-") || scanner.match(OFFSET_PREFIX))) stamp.namedZone = readOffsetZone(scanner);
    else {
      const content = scanner.match(CONTENT);
      if (isFirst && isZoneName(content)) stamp.namedZone = content;
      else if (keyOf(scanner, content) === CALENDAR_KEY) {
        hasCriticalCalendar ||= isCritical;
        if (++calendars > 1 && hasCriticalCalendar) scanner.fail("it has two calendars, and one is critical");
      } else if (isCritical) scanner.fail(`the critical annotation ${show(content)} is unknown`);
    }
    if (!scanner.skipWord("]")) scanner.fail('expected "]" to end the annotation');
  }
}

function readOffsetZone(scanner: Scanner): number | undefined {
  const zone = emptyStamp();
  scanOffset(scanner, zone);
  if (zone.offsetNanos !== undefined) scanner.fail("an offset in brackets has no seconds");
  return zone.offset;
}

function keyOf(scanner: Scanner, content: string): string {
  const [key = "", value = "", ...more] = content.split("=");
  const isSound = KEY.test(key) && more.length === 0 && value.split("-").every((part) => VALUE_PART.test(part));
  return isSound
    ? key
    : scanner.fail(`expected a zone and then annotations such as u-ca=iso8601, got ${show(content)}`);
}

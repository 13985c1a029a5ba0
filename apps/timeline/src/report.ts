import { fromCivil, Instant, saturate, UTC, type Zone } from "@gotime/core";
import { between, Duration } from "@gotime/duration";
import { format, RFC3339Nano } from "@gotime/format";
import type { Log } from "./entries.ts";
import { asBytes } from "./read-text.ts";
import type { Entry } from "./timeline.ts";

const CHUNK_LENGTH = 1 << 16;
const FIRST_SHORT_YEAR = Instant.fromUnix(0);
const LAST_SHORT_YEAR = fromCivil({ year: 9999, month: 1, day: 1 });

function timeText(at: Instant, zone: Zone): string {
  // RFC 3339 has no place for the seconds of an old offset, and without them it would be another instant.
  return format(at, RFC3339Nano, { zone: zone.periodAt(at).offset % 60 === 0 ? zone : UTC });
}

/** The length of the longest `timeText`. Within a period of the zone and the years 1970 to 9999, only the fraction varies. */
function widthOfTimes(entries: readonly Entry[], zone: Zone): number {
  let width = 0;
  let end = Instant.MIN;
  /** A time in that period whose nanoseconds are a multiple of this is no longer than one that was measured. */
  let grain = 1;
  for (const { at } of entries) {
    if (!at) continue;
    const isKnown = at.isBefore(end) && at.isBefore(LAST_SHORT_YEAR);
    if (isKnown && at.nanosecond % grain === 0) continue;
    width = Math.max(width, timeText(at, zone).length);
    end = at.isBefore(FIRST_SHORT_YEAR) ? at : zone.periodAt(at).end;
    for (grain = 1e9; at.nanosecond % grain !== 0; ) grain /= 10;
  }
  return width;
}

/** The sorted entries in pieces, and in columns: the time, the file if there are several, and the line as it was. */
export function* timelineText(entries: readonly Entry[], logs: readonly Log[], zone: Zone): Generator<string> {
  const timeWidth = widthOfTimes(entries, zone);
  const sourceWidth = Math.max(...logs.map(({ source }) => source.length));
  const labels = logs.map(({ source }) => (logs.length > 1 ? `  ${asBytes(source.padEnd(sourceWidth))}  ` : "  "));

  let chunk = "";
  for (const { at, log, start, end } of entries) {
    const { text } = logs[log] as Log;
    let when = at ? timeText(at, zone) : "";
    for (let lineStart = start, lineEnd = start; lineStart < end; lineStart = lineEnd, when = "") {
      lineEnd = text.indexOf("\n", lineStart) + 1;
      chunk += when.padEnd(timeWidth) + labels[log] + text.slice(lineStart, lineEnd);
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = "";
    }
  }
  yield chunk;
}

/** The span of the sorted entries and their longest gap. */
export function summary(entries: readonly Entry[], zone: Zone): string[] {
  const [first, last] = [entries.find(({ at }) => at)?.at, entries.at(-1)?.at];
  if (!first || !last) return ["span: none, as no line has a timestamp"];
  let longest = { from: first, to: first, length: Duration.ZERO };
  let from = first;
  for (const { at: to } of entries) {
    if (!to) continue;
    const length = between(from, to, saturate);
    if (Duration.compare(length, longest.length) > 0) longest = { from, to, length };
    from = to;
  }
  return [`span: ${interval(first, last, zone)}`, `longest gap: ${interval(longest.from, longest.to, zone)}`];
}

function interval(from: Instant, to: Instant, zone: Zone): string {
  const length = between(from, to, saturate);
  const more = length.equals(Duration.MAX) ? " or more" : "";
  return `${length}${more}, from ${timeText(from, zone)} to ${timeText(to, zone)}`;
}

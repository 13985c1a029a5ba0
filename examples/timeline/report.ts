import * as time from "@gotime/compat-go";
import { type Moment, NANOS_PER_SECOND, timeOf } from "./moment.ts";
import { asBytes } from "./read-text.ts";
import type { TimeWriter } from "./time-writer.ts";
import type { Timeline } from "./timeline.ts";

const CHUNK_LENGTH = 1 << 16;
/** Beyond this many nanoseconds, a difference of two numbers is no longer exact. */
const EXACT_NANOS = Number.MAX_SAFE_INTEGER / 2;

/** The entries in pieces, and in columns: the time, the file if there are several, and the line as it was. */
export function* timelineText(
  timeline: Timeline,
  entries: readonly number[],
  writer: TimeWriter,
  sources: readonly string[],
): Generator<string> {
  let timeWidth = 0;
  for (let entry = 0; entry < timeline.length; entry++) {
    const at = timeline.timeOf(entry);
    if (at) timeWidth = Math.max(timeWidth, writer.lengthOf(at));
  }
  const sourceWidth = Math.max(...sources.map((source) => source.length));
  // For each log and each length of a time, what goes between it and the line.
  const fillers = sources.map((source) => {
    const label = sources.length > 1 ? `${asBytes(source.padEnd(sourceWidth))}  ` : "";
    return Array.from({ length: timeWidth + 1 }, (_, length) => label.padStart(timeWidth - length + 2 + label.length));
  });

  let chunk = "";
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index] as number;
    const text = timeline.textOf(entry);
    const filler = fillers[timeline.logOf(entry)] as string[];
    const at = timeline.timeOf(entry);
    let when = at ? writer.write(at) : "";
    for (let start = 0, end = 0; start < text.length; start = end, when = "") {
      end = text.indexOf("\n", start) + 1;
      chunk += when + filler[when.length] + text.slice(start, end);
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = "";
    }
  }
  yield chunk;
}

/** The span of the entries and their longest gap. */
export function summary(timeline: Timeline, entries: readonly number[], writer: TimeWriter): string[] {
  let first: Moment | undefined;
  let last: Moment | undefined;
  let longest: { from: Moment; to: Moment; nanos: number | bigint } | undefined;
  for (const entry of entries) {
    const at = timeline.timeOf(entry);
    if (!at) continue;
    const from = last ?? at;
    const nanos = nanosBetween(from, at);
    if (!longest || nanos > longest.nanos) longest = { from, to: at, nanos };
    first ??= at;
    last = at;
  }
  if (!first || !last || !longest) return ["span: none, as no line has a timestamp"];
  return [`span: ${interval(first, last, writer)}`, `longest gap: ${interval(longest.from, longest.to, writer)}`];
}

function nanosBetween(from: Moment, to: Moment): number | bigint {
  const nanos = (to.seconds - from.seconds) * NANOS_PER_SECOND + (to.nanos - from.nanos);
  return nanos < EXACT_NANOS ? nanos : timeOf(to).Sub(timeOf(from)).Nanoseconds();
}

function interval(from: Moment, to: Moment, writer: TimeWriter): string {
  const length = timeOf(to).Sub(timeOf(from));
  const more = length.Equal(time.MaxDuration) ? " or more" : "";
  return `${length}${more}, from ${writer.write(from)} to ${writer.write(to)}`;
}

import { runNode } from "./processes.ts";
import { figure, ratioWithin, verdict } from "./report.ts";
import { measureTimeline } from "./timeline.ts";

/** Start-up may take this many times Luxon's. */
const START_UP_TARGET = 1;
const COLD_STARTS = 15;

/** Memory, start-up, far dates and the timeline: what, gotime's figure, and one to set beside it. */
export function footprintRows(): string[][] {
  const bytes = runNode<Record<"instant" | "time" | "now" | "date", number>>("memory");
  const { near, far } = runNode<{ near: number; far: number }>("far-dates");
  const starts = Array.from({ length: COLD_STARTS }, () => ({
    own: runNode<number>("cold-start", "gotime"),
    luxon: runNode<number>("cold-start", "luxon"),
  }));
  const own = Math.min(...starts.map((start) => start.own));
  const luxon = Math.min(...starts.map((start) => start.luxon));
  const timeline = measureTimeline();
  return [
    ["bytes an Instant", verdict(`${bytes.instant}`, bytes.instant <= 56), `a Date: ${bytes.date}`],
    ["bytes a Time", verdict(`${bytes.time}`, Math.max(bytes.time, bytes.now) <= 100), `from Now: ${bytes.now}`],
    [
      "ms from import to a formatted time in a zone",
      verdict(figure(own), own <= START_UP_TARGET * luxon),
      `Luxon: ${figure(luxon)}`,
    ],
    [
      "ns to make and format a date in the year 200 billion",
      verdict(figure(far), far <= 10 * near),
      `in 2026: ${figure(near)}`,
    ],
    ["the timeline's time on a million lines", ratioWithin(timeline.time, 3), "GNU sort's"],
    ["the timeline's memory", ratioWithin(timeline.memory, 4), "the files' size"],
  ];
}

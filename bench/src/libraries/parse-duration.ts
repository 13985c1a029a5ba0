import parse from "parse-duration";
import { type Library, task } from "../jobs.ts";

export default (({ durations, longDurations }) => ({
  parseDuration: task((i) => parse(durations[i]!) as number, Math.round),
  parseLongDuration: task((i) => parse(longDurations[i]!) as number, Math.round),
})) satisfies Library;

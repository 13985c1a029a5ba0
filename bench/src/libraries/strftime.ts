import strftime from "strftime";
import { type Library, task } from "../jobs.ts";

export default (({ millis }) => {
  const dates = millis.map((value) => new Date(value));
  const inUtc = strftime.utc();
  return {
    formatUtc: task((i) => inUtc("%Y-%m-%d %H:%M:%S", dates[i]!)),
    formatUnix: task((i) => inUtc("%s.%L", dates[i]!), Number),
  };
}) satisfies Library;

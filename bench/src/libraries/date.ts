import { type Library, task } from "../jobs.ts";

export default (({ millis, rfc3339, durationMillis }) => {
  const dates = millis.map((value) => new Date(value));
  const others = [...dates].reverse();
  return {
    parseRfc3339: task((i) => new Date(rfc3339[i]!), Number),
    formatRfc3339: task((i) => dates[i]!.toISOString(), Date.parse),
    add: task((i) => new Date(dates[i]!.getTime() + durationMillis[i]!), Number),
    before: task((i) => dates[i]!.getTime() < others[i]!.getTime()),
  };
}) satisfies Library;

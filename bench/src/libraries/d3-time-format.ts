import { utcFormat, utcParse } from "d3-time-format";
import { type Library, task } from "../jobs.ts";

const DATE_TIME = "%Y-%m-%d %H:%M:%S";

export default (({ millis, dateTimes }) => {
  const dates = millis.map((value) => new Date(value));
  const [format, parse] = [utcFormat(DATE_TIME), utcParse(DATE_TIME)];
  return {
    formatUtc: task((i) => format(dates[i]!)),
    parseUtc: task((i) => parse(dateTimes[i]!), Number),
  };
}) satisfies Library;

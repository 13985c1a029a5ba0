import { utcFormat, utcParse } from "d3-time-format";
import { type Library, task } from "../jobs.ts";

const DATE_TIME = "%Y-%m-%d %H:%M:%S";
const UNIX = "%s.%L";

export default (({ millis, dateTimes, unixTexts }) => {
  const dates = millis.map((value) => new Date(value));
  const [format, parse] = [utcFormat(DATE_TIME), utcParse(DATE_TIME)];
  const [formatUnix, parseUnix] = [utcFormat(UNIX), utcParse(UNIX)];
  return {
    formatUtc: task((i) => format(dates[i]!)),
    parseUtc: task((i) => parse(dateTimes[i]!), Number),
    formatUnix: task((i) => formatUnix(dates[i]!), Number),
    parseUnix: task((i) => parseUnix(unixTexts[i]!), Number),
  };
}) satisfies Library;

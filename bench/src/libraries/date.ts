import { type Library, task } from "../jobs.ts";

export default (({ millis, rfc3339, durationMillis, httpDates, mailDates, dateStrings, isoMinutes, unixTexts }) => {
  const dates = millis.map((value) => new Date(value));
  const others = [...dates].reverse();
  return {
    parseRfc3339: task((i) => new Date(rfc3339[i]!), Number),
    formatRfc3339: task((i) => dates[i]!.toISOString(), Date.parse),
    add: task((i) => new Date(dates[i]!.getTime() + durationMillis[i]!), Number),
    before: task((i) => dates[i]!.getTime() < others[i]!.getTime()),
    formatHttp: task((i) => dates[i]!.toUTCString()),
    parseHttp: task((i) => new Date(httpDates[i]!), Number),
    parseMail: task((i) => new Date(mailDates[i]!), Number),
    parseDateString: task((i) => new Date(dateStrings[i]!), Number),
    parseNoSeconds: task((i) => new Date(isoMinutes[i]!), Number),
    parseUnix: task((i) => new Date(Math.round(Number(unixTexts[i]!) * 1000)), Number),
    formatUnix: task((i) => String(dates[i]!.getTime() / 1000), Number),
  };
}) satisfies Library;

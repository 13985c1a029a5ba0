// What runtimes.ci.test.ts runs in browsers only.

import * as calendars from "@gotime/calendars";
import { CivilDate } from "@gotime/civil";
import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";
import { formatLocale } from "@gotime/locale";

export async function probe() {
  // The best of three, because the browser may still be starting.
  const chainMillis = Math.min(await timeChain(1000), await timeChain(1000), await timeChain(1000));
  return { chainMillis, cancelled: cancelPastAListener(), refusedDates: refusedDatesOf(2024) };
}

async function timeChain(length: number) {
  const start = performance.now();
  await new Promise((resolve) => {
    const link = (left: number) => time.AfterFunc(time.ZeroDuration, () => (left > 1 ? link(left - 1) : resolve(left)));
    link(length);
  });
  return performance.now() - start;
}

function cancelPastAListener() {
  const parent = new AbortController();
  parent.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
  const [child] = context.WithCancel(parent.signal);
  parent.abort();
  return child.aborted;
}

/** For each calendar in which `formatLocale` refuses some day of the year, the count and the first error. */
function refusedDatesOf(year: number) {
  const refused = {};
  for (const [name, calendar] of Object.entries(calendars)) {
    for (let date = CivilDate.from({ year, month: 1, day: 1 }); date.year === year; date = date.add({ days: 1 })) {
      try {
        for (const locale of ["en", "zh", "ar"]) formatLocale(date, locale, { calendar, dateStyle: "long" });
      } catch (error) {
        refused[name] ??= { days: 0, error: String(error) };
        refused[name].days++;
      }
    }
  }
  return refused;
}

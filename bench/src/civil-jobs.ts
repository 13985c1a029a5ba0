import { CivilDate, spanBetween, startOf } from "@gotime/civil";
import { parseTimestamp } from "@gotime/format";
import { loadZone } from "@gotime/zones";
import { digest } from "./digest.ts";
import { type Library, task, wholeMonths, ZONE } from "./jobs.ts";

/** The jobs of @gotime/civil. */
export const civilJobs: Library = ({ rfc3339, dateTexts }) => {
  const inZone = { zone: loadZone(ZONE) };
  const instants = rfc3339.map((text) => parseTimestamp(text).instant);
  const others = [...instants].reverse();
  const month = { months: 1 };
  return {
    startOfDay: task((i) => startOf(instants[i]!, "day", inZone), digest),
    spanBetween: task((i) => spanBetween(instants[i]!, others[i]!, inZone), wholeMonths),
    civilDateAt: task((i) => CivilDate.at(instants[i]!, inZone), String),
    civilDateFrom: task((i) => CivilDate.from(dateTexts[i]!), String),
    civilDateAdd: () => {
      const days = dateTexts.map((text) => CivilDate.from(text));
      return task((i) => days[i]!.add(month), String);
    },
    daysUntil: () => {
      const days = dateTexts.map((text) => CivilDate.from(text));
      const otherDays = [...days].reverse();
      return task((i) => days[i]!.daysUntil(otherDays[i]!));
    },
  };
};

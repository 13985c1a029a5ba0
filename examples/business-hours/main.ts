// Finds when a ticket is due, over the weekends on which New York changes its clocks.

import { CivilDateTime, TimeOfDay } from "@gotime/civil";
import { Instant } from "@gotime/core";
import { between, Duration } from "@gotime/duration";
import { format, RFC1123 } from "@gotime/format";
import { loadZone } from "@gotime/zones";
import { addOpenTime, nextOpen } from "./business-hours.ts";

const zone = loadZone("America/New_York");
const office = { zone, weekdays: [1, 2, 3, 4, 5], opens: TimeOfDay.from("09:00"), closes: TimeOfDay.from("17:00") };
const show = (instant: Instant): string => format(instant, RFC1123, { zone });

for (const text of ["2026-02-27 15:00", "2026-03-06 15:00", "2026-10-30 15:00"]) {
  const filed = CivilDateTime.from(text).toInstant({ zone });
  const due = addOpenTime(office, filed, Duration.hours(4));
  console.log(`filed ${show(filed)}, due ${show(due)}: ${between(filed, due)} later`);
}
console.log(`The office is next open on ${show(nextOpen(office, Instant.now()))}.`);

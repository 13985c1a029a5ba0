// Prints today's date in a 4-4-5 fiscal calendar, the days left in its quarter, and the periods of this fiscal year.

import { CivilDate, startOfNext } from "@gotime/civil";
import { Instant, toCivil } from "@gotime/core";
import { format } from "@gotime/format";
import { fiscal } from "./fiscal-calendar.ts";
import { yearTable } from "./year-table.ts";

const now = Instant.now();
const options = { calendar: fiscal };
const nextQuarter = CivilDate.at(startOfNext(now, "quarter", options));

console.log(`In UTC it is ${format(now, "Monday, day 2 of January, FY2006", options)}.`);
console.log(`Days left in the quarter: ${CivilDate.at(now).daysUntil(nextQuarter)}.\n`);
console.log(yearTable(toCivil(now, options).year).join("\n"));

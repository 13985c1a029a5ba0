import { testRule } from "../linting.ts";

const parsing = (code) =>
  `import { buddhist } from "@gotime/calendars"; import { gregorian, UTC } from "@gotime/core";
import { format, parse, parseInCalendar } from "@gotime/format"; ${code}`;

testRule("no-ignored-calendar", {
  sound: [
    "const options = { zone: UTC, calendar: buddhist }; parseInCalendar('2006', format(i, '2006', options), buddhist, options)",
    "const options = { zone: UTC, calendar: gregorian }; parse('2006', '2024', options)",
    "const options = { zone: UTC, calendar: 'work' }; parse('2006', '2024', options)",
  ].map(parsing),
  faulty: [
    [parsing("const options = { zone: UTC, calendar: buddhist }; parse('2006', '2567', options)"), "parseInCalendar("],
  ],
});

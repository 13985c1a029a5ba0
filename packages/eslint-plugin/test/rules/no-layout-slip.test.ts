// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are in the code to lint

import * as layouts from "@gotime/format";
import { testRule } from "../linting.ts";

const FORMAT = 'import { checkLayout, type CheckedLayout, format, parse } from "@gotime/format";';
const CONSTANTS = Object.entries(layouts).flatMap(([name, value]) => (typeof value === "string" ? name : []));

testRule("no-layout-slip", {
  sound: [
    CONSTANTS.map((name) => `t.Format(time.${name})`).join(";"),
    't.Format("Monday, 2. January 2006"); t.Format(`${time.DateOnly} 3:04PM`)',
    'time.Parse(time.DateOnly, "2024-03-04")',
    '(layout: string) => t.Format(layout + " 03:04")',
    `${FORMAT} checkLayout("YYYY-MM-DD")`,
    'const printer = { Format(layout: string) { return layout; } }; printer.Format("YYYY-MM-DD")',
    'let layout = "2006-02-01"; layout = time.DateOnly; t.Format(layout)',
  ],
  faulty: [
    ['t.Format("MMMM Do")', "Go has no ordinals (Do)."],
    [
      't.Format("2006-02-01")',
      'In the layout "2006-02-01", the day (02) and the month (01) are swapped. Write "2006-01-02".',
      { suggested: 't.Format("2006-01-02")' },
    ],
    ['t.Format("YYYY-MM-DD")', "letter patterns", { suggested: 't.Format("2006-01-02")' }],
    ['t.AppendFormat("12:30", "03:04")', "12-hour", { suggested: 't.AppendFormat("12:30", "15:04")' }],
    ['time.Parse("HH:mm", "12:30")', "letter patterns", { suggested: 'time.Parse("15:04", "12:30")' }],
    [
      'const { ParseInLocation: read } = time; read("2024-12-31", "", time.UTC)',
      "not the reference date",
      { suggested: 'const { ParseInLocation: read } = time; read("2006-01-02", "", time.UTC)' },
    ],
    [`${FORMAT} format(i, "15:04:05Z")`, "a bare Z", { suggested: `${FORMAT} format(i, "15:04:05Z07:00")` }],
    [
      `${FORMAT} const CLOCK = "%H:%M"; parse(CLOCK, "")`,
      "strftime",
      { suggested: `${FORMAT} const CLOCK = "15:04"; parse(CLOCK, "")` },
    ],
    [`${FORMAT} declare function show<L extends string>(as: CheckedLayout<L>): void; show(\`03:04\`)`, "12-hour"],
    ['t.Format(time.DateOnly + " 03:04")', 'Write "2006-01-02 15:04"'],
    ["t.Format(`${time.DateOnly} 03:04`)", 'Write "2006-01-02 15:04"'],
    ['t.Format(signal.aborted ? "03:04" : "15:04")', "12-hour"],
    ['const LAYOUTS = { day: "2006-02-01" } as const; t.Format(LAYOUTS.day)', "swapped"],
  ],
});

// Writes src/tables/ from the Temporal of the Node that runs it, in the form that src/rules/month-table.ts reads.
// Usage, in the package's folder: npm run generate [-- folder/to/write/in]

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const LEAP_MONTH_SHIFT = 13;
const YEARS_PER_LINE = 10;

// Temporal's Chinese and Korean tables run on to 2102, where they meet its arithmetic rule without a gap.
const TABLES = [
  {
    file: "chinese.ts",
    name: "CHINESE_TABLE",
    calendar: "chinese",
    years: [1900, 2102],
    credit: "The dates to 2100 are those published by the Purple Mountain Observatory and the Hong Kong Observatory.",
  },
  {
    file: "dangi.ts",
    name: "DANGI_TABLE",
    calendar: "dangi",
    years: [1900, 2102],
    credit: "The dates to 2050 are those published by the Korea Astronomy and Space Science Institute (KASI).",
  },
  {
    file: "umalqura.ts",
    name: "UMALQURA_TABLE",
    calendar: "islamic-umalqura",
    years: [1300, 1600],
    credit: "The month lengths are those of the King Abdulaziz City for Science and Technology (KACST).",
  },
];

const newYear = (calendar, year) => Temporal.PlainDate.from({ calendar, year, month: 1, day: 1 });

function packYear(calendar, year) {
  let packed = 0;
  let date = newYear(calendar, year);
  for (; date.year === year; date = date.add({ days: date.daysInMonth })) {
    if (date.day !== 1 || (date.daysInMonth !== 29 && date.daysInMonth !== 30))
      throw new Error(`${date} does not start a month of 29 or 30 days`);
    if (date.daysInMonth === 30) packed |= 1 << (date.month - 1);
    if (date.monthCode.endsWith("L")) packed |= date.month << LEAP_MONTH_SHIFT;
  }
  if (!date.equals(newYear(calendar, year + 1))) throw new Error(`${calendar} has a gap after year ${year}`);
  return `0x${packed.toString(16).padStart(5, "0")}`;
}

function sourceOf({ name, calendar, years: [first, last], credit }) {
  const lines = [];
  for (let year = first; year <= last; year += YEARS_PER_LINE) {
    const length = Math.min(YEARS_PER_LINE, last - year + 1);
    const packed = Array.from({ length }, (_, step) => packYear(calendar, year + step));
    lines.push(`    ${packed.join(", ")}, // ${year}`);
  }
  const firstDay = new Temporal.PlainDate(1970, 1, 1).until(newYear(calendar, first).withCalendar("iso8601")).days;
  return `// Written by \`npm run generate\` from Temporal, which has the dates from Unicode's ICU4X. Do not edit.
// ${credit}

import type { MonthTable } from "../rules/month-table.ts";

// biome-ignore format: a decade a line
export const ${name}: MonthTable = {
  firstYear: ${first},
  firstDay: ${firstDay},
  years: [
${lines.join("\n")}
  ],
};
`;
}

const folder = process.argv[2] ?? fileURLToPath(new URL("../src/tables", import.meta.url));
for (const table of TABLES) writeFileSync(join(folder, table.file), sourceOf(table));

// Prints the nanoseconds to make a date in a zone and format it, in 2026 and then in the year 200 billion.

import * as time from "@gotime/compat-go";
import { ZONE } from "./jobs.ts";
import { measure } from "./loop.ts";

const zone = time.LoadLocation(ZONE);
const cost = (year: number): number =>
  measure(
    (i) => time.Date(year, 1 + (i % 12), 1 + (i % 28), i % 24, i % 60, 0, i, zone).Format(time.RFC3339Nano),
    1024,
  );

/** In a process this young, the first rounds go to the compiler. */
const best = (year: number): number => Math.min(...Array.from({ length: 4 }, () => cost(year)));

console.log(JSON.stringify({ near: best(2026), far: best(200e9) }));

// Run by a Node that has Temporal: answers a JSON array of [job, ...arguments] from its input.

import { readFileSync } from "node:fs";

const { Duration, Instant, PlainDate, ZonedDateTime } = Temporal;

const JOBS = {
  "read instant": (text) => `${Instant.from(text).epochNanoseconds}`,
  "read zoned": (text) => `${ZonedDateTime.from(text).epochNanoseconds} ${ZonedDateTime.from(text).timeZoneId}`,
  "write zoned": (nanos, zone, calendar, options) => new ZonedDateTime(BigInt(nanos), zone, calendar).toString(options),
  "write week date": (text) => {
    const { yearOfWeek, weekOfYear, dayOfWeek } = PlainDate.from(text);
    return `${yearOfWeek}-W${`${weekOfYear}`.padStart(2, "0")}-${dayOfWeek}`;
  },
  "read duration": (text) => `${Instant.fromEpochMilliseconds(0).add(Duration.from(text)).epochNanoseconds}`,
  "write duration": (nanos, largestUnit) =>
    `${new Instant(BigInt(nanos)).since(Instant.fromEpochMilliseconds(0), { largestUnit })}`,
};

function answer([job, ...rest]) {
  try {
    return JOBS[job](...rest);
  } catch (error) {
    if (error instanceof RangeError) return "refused";
    throw error;
  }
}

process.stdout.write(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(answer)));

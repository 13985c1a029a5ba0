// What the manual's recipes stored in 0.2.0. Users' tables hold these forms, so do not change them.

import { CivilDate, formatSpan } from "@gotime/civil";
import { format, formatTimestamp } from "@gotime/format";

/** The recipes for pg and for postgres.js wrote the same text. */
export const OLD_POSTGRES = {
  instant: (value) => formatTimestamp(value, "postgres"),
  date: (value) => value.toString("postgres"),
  time: (value) => value.toString(),
  dateTime: (value) => value.toString("postgres"),
  duration: (value) => formatSpan({ time: value }, "postgres"),
};

function write(value, layout: string, firstYear: number) {
  const { year } = CivilDate.at(value);
  if (year < firstYear || year > 9999) throw new RangeError(`${value} is outside the years ${firstYear} to 9999`);
  return format(value, layout);
}

export const OLD_MYSQL = {
  instant: (value) => write(value, "2006-01-02 15:04:05.000000", 1),
  date: (value) => write(value.start(), "2006-01-02", 1),
  time: (value) => value.toString().slice(0, "15:04:05.000000".length),
  dateTime: (value) => write(value.toInstant(), "2006-01-02 15:04:05.000000", 1),
  duration: (value) => value.toNanoseconds(),
};

export const OLD_SQLITE = {
  instant: (value) => write(value, "2006-01-02T15:04:05.000000000Z07:00", 0),
  date: (value) => write(value.start(), "2006-01-02", 0),
  time: (value) => value.toString(),
  dateTime: (value) => write(value.toInstant(), "2006-01-02T15:04:05.000000000", 0),
  duration: (value) => value.toNanoseconds(),
};

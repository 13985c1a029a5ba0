import { daysInMonth, epochDayOfDate } from "@gotime/core/internal";
import { show } from "@gotime/core/internal/arguments";
import { readIsoDate, yearOfDigits } from "@gotime/core/internal/encoding";
import { MONTHS_PER_YEAR } from "@gotime/core/units";

/** ISO 8601 signs a long year, and Postgres does not. */
const LONG_DATE = /^([+-]?)(\d{4,})-(\d\d)-(\d\d)( BC)?$/;

/** The epoch day of a date as ISO 8601 or Postgres writes it, which may be past the bounds. */
export function readDateText(text: string): number {
  return (text.length === "2006-01-02".length ? readIsoDate(text) : undefined) ?? readAnyDate(text);
}

function readAnyDate(text: string): number {
  const fail = (reason: string): never => {
    throw new RangeError(`invalid date ${show(text)}: ${reason}`);
  };
  const [, sign, digits, monthText, dayText, era] = LONG_DATE.exec(text) ?? fail('write it like "1990-03-10"');
  const [month, day] = [Number(monthText), Number(dayText)];
  if (era && sign) fail("a year BC has no sign");
  const year = yearOfDigits(sign === "-" ? -1 : 0, Number(digits), era !== undefined);
  if (year === undefined || (year === 0 && sign === "-")) return fail("there is no such year");
  if (month < 1 || month > MONTHS_PER_YEAR) fail(`there is no month ${month}`);
  if (day < 1 || day > daysInMonth(year, month)) fail(`the month has ${daysInMonth(year, month)} days`);
  return epochDayOfDate(year, month, day);
}

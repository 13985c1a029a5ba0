// Run by a Node that has Temporal: prints its answer to one question about one calendar, as JSON.

const [question, calendar, ...rest] = process.argv.slice(2);
const [first, last, spans] = rest.map((argument) => JSON.parse(argument));
const MILLIS_PER_DAY = 86_400_000;

const dateOf = (epochDay) => new Temporal.PlainDate(1970, 1, 1).add({ days: epochDay }).withCalendar(calendar);
const epochDayOf = (date) => date.toZonedDateTime("UTC").epochMilliseconds / MILLIS_PER_DAY;

function sum(date, span, overflow) {
  try {
    return epochDayOf(date.add(span, { overflow }));
  } catch (error) {
    return error.name;
  }
}

const sums = (date) => spans.flatMap((span) => [sum(date, span, "constrain"), sum(date, span, "reject")]).join();

function monthsOf(year) {
  const first = Temporal.PlainDate.from({ calendar, year, month: 1, day: 1 });
  return Array.from({ length: first.monthsInYear }, (_, index) => first.with({ month: index + 1 }));
}

const [long, short] = ["long", "short"].map((month) => new Intl.DateTimeFormat("en", { calendar, month }));

/** Each takes an epoch day, but for `years`, `months` and `monthEndSums`, which take a year. */
const questions = {
  fields(epochDay) {
    const { year, month, day, monthCode, era, eraYear, dayOfYear, daysInMonth, monthsInYear } = dateOf(epochDay);
    return [year, month, day, monthCode, era, eraYear, dayOfYear, daysInMonth, monthsInYear].join();
  },
  years: (year) => epochDayOf(Temporal.PlainDate.from({ calendar, year, month: 1, day: 1 })),
  months: (year) =>
    monthsOf(year)
      .map((date) => `${date.monthCode} ${epochDayOf(date)}`)
      .join(),
  sums: (epochDay) => sums(dateOf(epochDay)),
  monthEndSums: (year) =>
    monthsOf(year)
      .map((date) => sums(date.with({ day: date.daysInMonth })))
      .join(),
  names: (epochDay) => `${long.format(dateOf(epochDay))}|${short.format(dateOf(epochDay))}`,
};

console.log(JSON.stringify(Array.from({ length: last - first + 1 }, (_, index) => questions[question](first + index))));

// Each question gives Temporal's answer and gotime's as text. Where Temporal's breaks a rule of the package, `excuse`
// names the rule, and `expected` is what the rule and Temporal's own zone data give.

import { addSpan, CivilDate, formatSpan, parseSpan, spanBetween, startOf, startOfNext } from "@gotime/civil";
import { Instant } from "@gotime/core";
import { Duration } from "@gotime/duration";

const CLOCK_UNITS = { hour: 3_600_000_000_000n, minute: 60_000_000_000n, second: 1_000_000_000n };
const DATE_UNITS = ["year", "quarter", "month", "week", "day", "day", "day"];

export const instantOf = (zoned) => Instant.fromUnixNano(zoned.epochNanoseconds);
const isAfter = (a, b) => a.epochNanoseconds > b.epochNanoseconds;

export function attempt(answer) {
  try {
    return `${answer()}`;
  } catch (error) {
    if (error instanceof RangeError) return "RangeError";
    throw error;
  }
}

/** The first days of the unit that holds a PlainDate, and of the next. */
export function unitDays(date, unit, weekStart) {
  if (unit === "day") return [date, date.add({ days: 1 })];
  if (unit === "week") {
    const first = date.subtract({ days: (date.dayOfWeek - weekStart + 7) % 7 });
    return [first, first.add({ weeks: 1 })];
  }
  const month = { year: 1, month: date.month, quarter: [10, 7, 4, 1].find((first) => first <= date.month) }[unit];
  const first = date.with({ month, day: 1 });
  const toYearEnd = date.monthsInYear - month + 1;
  return [first, first.add({ months: { year: toYearEnd, month: 1, quarter: month === 10 ? toYearEnd : 3 }[unit] })];
}

/** The instants near `time` at which its clock shows a whole unit or jumps into another one. */
function clockStarts(time, length) {
  const at = (nanos) => new Temporal.ZonedDateTime(nanos, time.timeZoneId);
  const wall = (nanos) => nanos + BigInt(at(nanos).offsetNanoseconds);
  const floor = (nanos) => nanos - (((nanos % length) + length) % length);
  const now = time.epochNanoseconds;
  const jumps = [at(now + 1n).getTimeZoneTransition("previous"), time.getTimeZoneTransition("next")]
    .filter((jump) => jump !== null)
    .map((jump) => jump.epochNanoseconds);
  const offsets = new Set([now, ...jumps.flatMap((jump) => [jump - 1n, jump])].map((nanos) => wall(nanos) - nanos));
  const wholes = [...offsets].flatMap((offset) =>
    [-1n, 0n, 1n, 2n].map((step) => floor(now + offset) - offset + step * length),
  );
  return [
    ...wholes.filter((nanos) => floor(wall(nanos)) === wall(nanos)),
    ...jumps.filter((jump) => floor(wall(jump)) !== floor(wall(jump - 1n))),
  ].sort((a, b) => Number(a - b));
}

/** The questions that need a ZonedDateTime of the calendar. */
export function zonedQuestions(inputs, calendar) {
  const { random } = inputs;

  function dateUnit(isNext) {
    const place = inputs.place();
    const time = inputs.zoned(place);
    const [unit, weekStart] = [random.pick(DATE_UNITS), random.int(1, 7)];
    const day = unitDays(time.toPlainDate(), unit, weekStart)[Number(isNext)];
    const temporal = day.toZonedDateTime(place.name);
    const options = { zone: place.zone, calendar, weekStart };
    const actual = (isNext ? startOfNext : startOf)(instantOf(time), unit, options).unixNano;
    const input = () => `${time} ${unit} ${weekStart}`;
    if (!isNext || isAfter(temporal, time)) return { input, expected: temporal.epochNanoseconds, actual };
    const secondMidnight = day.toPlainDateTime().toZonedDateTime(place.name, { disambiguation: "later" });
    return { input, expected: secondMidnight.epochNanoseconds, actual, excuse: "the next start is later" };
  }

  function clockUnit(isNext) {
    const place = inputs.place();
    const time = inputs.zoned(place);
    const unit = random.pick(["hour", "hour", "hour", "minute", "second"]);
    const floor = time.round({ smallestUnit: unit, roundingMode: "floor" });
    const temporal = (isNext ? floor.add({ [`${unit}s`]: 1 }) : floor).epochNanoseconds;
    const starts = clockStarts(time, CLOCK_UNITS[unit]);
    const expected = starts[starts.findIndex((start) => start > time.epochNanoseconds) - Number(!isNext)];
    const actual = (isNext ? startOfNext : startOf)(instantOf(time), unit, { zone: place.zone, calendar }).unixNano;
    const [early, late] = [-2, 2].map((count) => time.add({ [`${unit}s`]: count }).offsetNanoseconds);
    const input = () => `${time} ${unit}`;
    if (expected === temporal || early === late) return { input, expected: temporal, actual };
    return { input, expected, actual, excuse: "a jump of the clock starts or stretches a unit" };
  }

  return {
    "startOf a date unit": () => dateUnit(false),
    "startOfNext date unit": () => dateUnit(true),
    "startOf a clock unit": () => clockUnit(false),
    "startOfNext clock unit": () => clockUnit(true),

    spanBetween() {
      const place = inputs.place();
      const [from, to] = inputs.zonedPair(place);
      const largestUnit = random.pick(["year", "year", "month", "day"]);
      const options = { zone: place.zone, calendar, largestUnit };
      const span = spanBetween(instantOf(from), instantOf(to), options);
      const input = () => `${from} ${to} ${largestUnit}`;
      const actual = formatSpan(span);
      const expected = attempt(() => from.until(to, { largestUnit }));
      if (!addSpan(instantOf(from), span, options).equals(instantOf(to))) return { input, expected, actual: "lost" };
      if (expected !== "RangeError" && from.add(expected).equals(to)) return { input, expected, actual };
      // Temporal must agree that this span leads there, and that a day more would pass it.
      const sign = isAfter(to, from) ? 1 : -1;
      const dayMore = from.add({ years: span.years, months: span.months, days: span.days + sign });
      const isRight = from.add(actual).equals(to) && Temporal.ZonedDateTime.compare(dayMore, to) === sign;
      return { input, expected: isRight ? actual : "another span", actual, excuse: "a span leads back to its end" };
    },

    addSpan() {
      const place = inputs.place();
      const dates = inputs.dateSpan();
      const sign = Math.sign(dates.years + dates.months + dates.days) || random.pick([1, -1]);
      const nanoseconds = sign * random.pick([0, 1, 1800e9, random.int(0, 200_000) * 1e9]);
      const end = inputs.zoned(place);
      const from = random.oneIn(3) ? end : end.subtract(dates);
      const monthEnd = random.oneIn(4) ? "reject" : "constrain";
      const duration = Temporal.Duration.from({ ...dates, nanoseconds });
      const span = random.oneIn(4) ? parseSpan(`${duration}`) : { ...dates, time: Duration.nanoseconds(nanoseconds) };
      return {
        input: () => `${from} ${duration} ${monthEnd}`,
        expected: attempt(() => from.add(duration, { overflow: monthEnd }).epochNanoseconds),
        actual: attempt(() => addSpan(instantOf(from), span, { zone: place.zone, calendar, monthEnd }).unixNano),
      };
    },

    "CivilDate.at and start"() {
      const place = inputs.place();
      const time = inputs.zoned(place);
      const days = random.int(-1, 1);
      const date = time.toPlainDate().withCalendar("iso8601").add({ days });
      const ours = CivilDate.at(instantOf(time), place).add({ days });
      return {
        input: () => `${time} ${days}`,
        expected: `${date} ${date.toZonedDateTime(place.name).epochNanoseconds}`,
        actual: `${ours} ${ours.start(place).unixNano}`,
      };
    },
  };
}

/** The questions about dates alone. Temporal has no Julian calendar, but from 1901 to 2099 that is ISO's, 13 days late. */
export function dateQuestions(inputs, calendar) {
  const { random } = inputs;
  const lag = calendar?.id === "julian" ? 13 : 0;
  const iso = (date) => date.withCalendar("iso8601").add({ days: lag });
  const ours = (date) => CivilDate.from(lag === 0 ? date : iso(date));

  return {
    "CivilDate.from fields"() {
      const date = inputs.date();
      const fields = { year: date.year, month: date.month + random.int(0, 1), day: date.day + random.int(0, 1) };
      const describe = (day, weekday, yearDay, { year, week }) => `${day} ${weekday} ${yearDay} ${year}-W${week}`;
      return {
        input: () => JSON.stringify(fields),
        expected: attempt(() => {
          const day = iso(date.with(fields, { overflow: "reject" }));
          return describe(day, day.dayOfWeek, day.dayOfYear, { year: day.yearOfWeek, week: day.weekOfYear });
        }),
        actual: attempt(() => {
          const day = CivilDate.from(fields, { calendar });
          return describe(day, day.weekday, day.yearDay, day.isoWeek);
        }),
      };
    },

    "CivilDate add"() {
      const [date, span] = [inputs.date(), inputs.dateSpan()];
      const monthEnd = random.oneIn(4) ? "reject" : "constrain";
      return {
        input: () => `${date} ${JSON.stringify(span)} ${monthEnd}`,
        expected: attempt(() => iso(date.add(span, { overflow: monthEnd }))),
        actual: attempt(() => ours(date).add(span, { calendar, monthEnd })),
      };
    },

    "CivilDate spanUntil"() {
      const [from, to] = inputs.datePair();
      const largestUnit = random.pick(["year", "year", "month"]);
      const span = ours(from).spanUntil(ours(to), { calendar, largestUnit });
      return {
        input: () => `${from} (${from.monthCode}-${from.day}) ${to} (${to.monthCode}-${to.day}) ${largestUnit}`,
        expected: `${from.until(to, { largestUnit })} ${from.until(to).days}`,
        actual: `${formatSpan(span)} ${ours(from).daysUntil(ours(to))}`,
      };
    },

    "the days of a unit"() {
      const date = inputs.date();
      const unit = random.pick(["year", "quarter", "month"]);
      const starts = [startOf, startOfNext].map((start) => start(ours(date).start(), unit, { calendar }));
      return {
        input: () => `${date} ${unit}`,
        expected: unitDays(date, unit).map(iso).join(),
        actual: starts.map((start) => CivilDate.at(start)).join(),
      };
    },
  };
}

// Questions about series, and about the operations of dates and times with no zone, in the form of questions.mjs.

import { CivilDate, CivilDateTime, Interval, roundTo, series, startOf, startOfNext, TimeOfDay } from "@gotime/civil";
import { attempt, instantOf, unitDays } from "./questions.mjs";

/** With the longest step, a series stays in the years where Temporal can judge it. */
const LENGTH = 8;
const STEPS = [
  ...[{ months: 1 }, { months: 1 }, { months: 5 }, { years: 1 }, { months: 1, days: 1 }],
  ...[{ weeks: 1 }, { days: 1 }, { days: 1 }, { days: 2 }],
];
const TIMED_STEPS = [
  { hours: 1 },
  { minutes: 30 },
  { hours: 24 },
  { days: 1, minutes: 30 },
  { months: 1, nanoseconds: 1 },
];
const CLOCK_STEPS = { hour: [1, 2, 6, 12], minute: [1, 5, 15, 30], second: [1, 10, 20], day: [1] };
const ROUNDING_MODES = { nearest: "halfExpand", up: "ceil", down: "floor" };

const scaled = (step, count) => Object.fromEntries(Object.entries(step).map(([unit, size]) => [unit, size * count]));
const isoOf = (value) => value.withCalendar("iso8601");

/** How each of Temporal's types becomes gotime's. */
const dateOf = (date) => CivilDate.from(`${isoOf(date)}`);
const dateTimeOf = (dateTime) => CivilDateTime.from(`${isoOf(dateTime)}`);

/** The first values as text, and then the error if one ends them. */
function firstOf(values, count) {
  const texts = [];
  const end = attempt(() => {
    for (const value of values) if (texts.push(`${value}`) === count) break;
    return "";
  });
  return `${texts} ${end}`;
}

/** The questions about series in one calendar. */
export function seriesQuestions(inputs, calendar) {
  const { random } = inputs;
  const stepFrom = (steps) => scaled(random.pick(steps), random.pick([1, 1, -1]));

  /** `add` is Temporal's sum. `near` gives a value at or close to one, for an end of `within`. */
  function ask({ start, step, options = {}, ours, near, add = (span, overflow) => start.add(span, { overflow }) }) {
    const { compare } = start.constructor;
    const sign = Temporal.Duration.from(step).sign;
    const monthEnd = random.oneIn(5) ? "reject" : "constrain";
    const valueAt = (count, overflow) => (count === 0 ? start : add(scaled(step, count), overflow));
    const edge = () => near(start.add(scaled(step, random.int(-1, LENGTH))));
    const [from, to] = random.oneIn(2) ? [edge(), edge()].sort(compare) : [];

    function* expected() {
      let last;
      for (let count = 0; count < 3 * LENGTH; count++) {
        const value = valueAt(count, "constrain");
        if (from && (compare(value, from) < 0 || compare(value, to) >= 0)) continue;
        valueAt(count, monthEnd);
        if (last && compare(value, last) !== sign) continue;
        last = value;
        yield ours(value);
      }
    }

    const within = from && Interval.from({ start: ours(from), end: ours(to) });
    return {
      input: () => `${start} ${JSON.stringify(step)} ${monthEnd} ${options.disambiguation} within ${within}`,
      expected: firstOf(expected(), LENGTH),
      actual: firstOf(series(ours(start), step, { ...options, calendar, monthEnd, within }), LENGTH),
    };
  }

  const nearTime = (time) => time.add({ nanoseconds: random.pick([0, 0, 1, -1, 1800e9, -1800e9]) });

  function zoned(steps, disambiguation) {
    const place = inputs.place();
    const step = stepFrom(steps);
    // A later value lands near the transition, on the same wall time.
    const wall = inputs
      .zoned(place)
      .toPlainDateTime()
      .subtract(scaled(step, random.int(0, 4)));
    const start = wall.toZonedDateTime(place.name, { disambiguation: random.pick(["earlier", "later"]) });
    const add = (span, overflow) =>
      start.toPlainDateTime().add(span, { overflow }).toZonedDateTime(place.name, { disambiguation });
    const options = { zone: place.zone, disambiguation };
    return ask({ start, step, options, ours: instantOf, near: nearTime, ...(disambiguation && { add }) });
  }

  return {
    "series of dates"() {
      const near = (date) => date.add({ days: random.int(-1, 1) });
      return ask({ start: inputs.date(), step: stepFrom(STEPS), ours: dateOf, near });
    },
    "series of dates and times"() {
      const start = inputs.zoned(inputs.place()).toPlainDateTime();
      return ask({ start, step: stepFrom([...STEPS, ...TIMED_STEPS]), ours: dateTimeOf, near: nearTime });
    },
    "series of instants": () => zoned([...STEPS, ...TIMED_STEPS]),
    "series with a disambiguation": () => zoned(STEPS, random.pick(["earlier", "later"])),
  };
}

/** The questions about starts, rounding and `with`. */
export function civilQuestions(inputs, calendar) {
  const { random } = inputs;
  const clock = () =>
    random.oneOf(
      () => new Temporal.PlainTime(random.pick([0, 12, 23])),
      () => new Temporal.PlainTime(random.int(0, 23), random.pick([0, 7, 30, 59]), random.pick([0, 5, 30]), 500),
      () => new Temporal.PlainTime(random.int(0, 23), random.pick([0, 7, 30, 45]), random.pick([0, 30])),
      () => new Temporal.PlainTime(random.pick([11, 23]), 59, 59, 999, 999, 999),
    );
  const dateTime = () => inputs.date().toPlainDateTime(clock());

  /** Some of the fields, each from its range or just past it. */
  function changes(ranges) {
    const names = Object.keys(ranges);
    const chosen = [random.pick(names), ...names.filter(() => random.oneIn(3))];
    return Object.fromEntries(chosen.map((name) => [name, random.int(...ranges[name])]));
  }
  const DATE_RANGES = { year: [1896, 1904], month: [1, 13], day: [27, 32] };
  const TIME_RANGES = {
    hour: [20, 24],
    minute: [55, 60],
    second: [0, 59],
    millisecond: [0, 999],
    microsecond: [0, 999],
  };

  function change(value, ours, ranges) {
    const fields = changes(ranges);
    // Alone, gotime's nanosecond is the whole fraction.
    if (("millisecond" in fields || "microsecond" in fields) && random.oneIn(2)) fields.nanosecond = random.int(0, 999);
    const monthEnd = random.pick(["constrain", "reject"]);
    return {
      input: () => `${value} ${JSON.stringify(fields)} ${monthEnd}`,
      expected: attempt(() => {
        // Only a day that the caller did not give may be constrained.
        value.with({ day: 1, ...fields }, { overflow: "reject" });
        return ours(value.with(fields, { overflow: monthEnd }));
      }),
      actual: attempt(() => ours(value).with(fields, { monthEnd })),
    };
  }

  return {
    "starts and rounding by a date unit"() {
      const hasTime = random.oneIn(2);
      const value = hasTime ? dateTime() : inputs.date().toPlainDateTime();
      const ours = hasTime ? dateTimeOf : (time) => dateOf(time.toPlainDate());
      const [unit, weekStart] = [random.pick(["year", "quarter", "month", "week", "day"]), random.int(1, 7)];
      const [start, next] = unitDays(value.toPlainDate(), unit, weekStart).map((day) => day.toPlainDateTime());
      const nearest = Temporal.Duration.compare(start.until(value), value.until(next)) < 0 ? start : next;
      return {
        input: () => `${value} ${unit} ${weekStart}`,
        expected: [start, next, nearest].map(ours).join(),
        actual: [startOf, startOfNext, roundTo].map((find) => find(ours(value), unit, { calendar, weekStart })).join(),
      };
    },
    "rounding by the clock"() {
      const value = dateTime();
      const [unit, direction] = [CLOCK_STEPS, ROUNDING_MODES].map((table) => random.pick(Object.keys(table)));
      const step = random.pick(CLOCK_STEPS[unit]);
      const round = (roundingMode) =>
        dateTimeOf(value.round({ smallestUnit: unit, roundingIncrement: step, roundingMode }));
      const options = { calendar, step, direction };
      return {
        input: () => `${value} ${step} ${unit} ${direction}`,
        expected: `${round("floor")} ${round(ROUNDING_MODES[direction])}`,
        actual: `${startOf(dateTimeOf(value), unit, options)} ${roundTo(dateTimeOf(value), unit, options)}`,
      };
    },
    "CivilDate with": () => change(isoOf(inputs.date()), dateOf, DATE_RANGES),
    "CivilDateTime with": () => change(isoOf(dateTime()), dateTimeOf, { ...DATE_RANGES, ...TIME_RANGES }),
    "TimeOfDay with": () => change(clock(), (time) => TimeOfDay.from(`${time}`), TIME_RANGES),
    "atTime, daysInMonth and durationUntil"() {
      const [date, time, other] = [isoOf(inputs.date()), clock(), clock()];
      const until = TimeOfDay.from(time).durationUntil(TimeOfDay.from(other));
      return {
        input: () => `${date} ${time} ${other}`,
        expected: `${dateTimeOf(date.toPlainDateTime(time))} ${date.daysInMonth} ${time.until(other).total("nanoseconds")}`,
        actual: `${dateOf(date).atTime(time)} ${dateOf(date).daysInMonth} ${until.toNanoseconds()}`,
      };
    },
  };
}

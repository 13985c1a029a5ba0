import { CivilDate, CivilDateTime, Interval, TimeOfDay } from "@gotime/civil";
import { Instant } from "@gotime/core";
import fc from "fast-check";
import _ from "lodash";
import { describe, expect, test } from "vitest";
import { forAll } from "../../../core/test/arbitraries.ts";

const SIZE = 12;
const first = CivilDate.from("2024-02-25");
const LINES = {
  Instant: (place) => Instant.fromUnix(0, place - 5),
  CivilDate: (days) => first.add({ days }),
  CivilDateTime: (place) => first.atTime("20:00").add({ hours: place }),
};
const ends = fc.tuple(fc.nat(SIZE), fc.nat(SIZE)).map((pair) => _.sortBy(pair));
const placesIn = ([start, end]) => _.range(start, end);

describe.each(Object.entries(LINES))("intervals of %s behave as sets of values", (_name, pointAt) => {
  const intervalOf = ([start, end]) => Interval.from({ start: pointAt(start), end: pointAt(end) });
  /** The fewest intervals that hold just these places. */
  const runsOf = (places) => {
    const starts = _.sortBy(_.uniq(places)).filter((place) => !places.includes(place - 1));
    return starts.map((start) =>
      intervalOf([start, _.range(start, SIZE + 1).find((place) => !places.includes(place))]),
    );
  };

  test("contains, overlaps and intersect", () => {
    forAll(ends, ends, fc.nat(SIZE), (a, b, place) => {
      const shared = _.intersection(placesIn(a), placesIn(b));
      expect(intervalOf(a).isEmpty).toBe(placesIn(a).length === 0);
      expect(intervalOf(a).contains(pointAt(place))).toBe(placesIn(a).includes(place));
      expect(intervalOf(a).contains(intervalOf(b))).toBe(shared.length === placesIn(b).length);
      expect(intervalOf(a).overlaps(intervalOf(b))).toBe(shared.length > 0);
      expect(intervalOf(a).intersect(intervalOf(b))).toEqual(runsOf(shared)[0]);
      expect(intervalOf(a).equals(intervalOf(b))).toBe(_.isEqual(a, b));
    });
  });

  test("merge and subtract", () => {
    forAll(ends, fc.array(ends, { maxLength: 5 }), (a, list) => {
      const others = Object.freeze(list.map(intervalOf));
      expect(Interval.merge(others)).toEqual(runsOf(list.flatMap(placesIn)));
      expect(intervalOf(a).subtract(new Set(others))).toEqual(
        runsOf(_.difference(placesIn(a), list.flatMap(placesIn))),
      );
    });
  });
});

const march = Interval.from({ start: CivilDate.from("2024-03-01"), end: CivilDate.from("2024-04-01") });
const always = Interval.from({ start: Instant.MIN, end: Instant.MAX });

test("its text and JSON have its two ends", () => {
  expect([`${march}`, JSON.stringify(march)]).toEqual([
    "2024-03-01/2024-04-01",
    '{"start":"2024-03-01","end":"2024-04-01"}',
  ]);
});

test("the bounds are open ends", () => {
  const second = Interval.from({ start: Instant.fromUnix(0), end: Instant.fromUnix(1) });
  expect(always.subtract(second).map(Object.values)).toEqual([
    [Instant.MIN, second.start],
    [second.end, Instant.MAX],
  ]);
});

test.each([
  [() => Interval.from({ start: march.end, end: march.start }), RangeError, "must not end before it starts"],
  [
    () => Interval.from({ start: first, end: CivilDateTime.from(march.end) }),
    TypeError,
    "end must be of the same type as start",
  ],
  [
    () => Interval.from({ start: "2024-03-01", end: "2024-04-01" }),
    TypeError,
    "start must be an Instant, a CivilDate or",
  ],
  [() => Interval.from({ start: TimeOfDay.from("09:00") }), TypeError, "date.atTime(time)"],
  [() => march.contains(Instant.MIN), TypeError, "value must be of the same type"],
  [() => march.overlaps(always), TypeError, "other must be an Interval of CivilDates, got one of Instants"],
  [() => march.overlaps({ ...march }), TypeError, "Interval.from({ start, end })"],
  [() => march.subtract([always]), TypeError, "must be an Interval of CivilDates"],
  [() => Interval.merge([march, always]), TypeError, "must be an Interval of CivilDates"],
  [() => Interval.merge(march), TypeError, "iterable of Intervals"],
  [() => march < always, TypeError, "an Interval is not a number"],
  [() => new Interval(first, first), TypeError, "has no constructor"],
])("%s is refused", (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

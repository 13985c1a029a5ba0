// The loops use `node:assert`, since `expect` would take longer than what they test.

import assert from "node:assert/strict";
import * as calendars from "@gotime/calendars";
import { addDate, fixedZone, fromCivil, Instant, orUndefined, saturate, toCivil } from "@gotime/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { numRuns } from "../../core/test/arbitraries.ts";

const check = (...property) =>
  fc.assert(fc.property(...property), { seed: 1582, numRuns: Math.ceil((numRuns * 10) / 3) });

const LIMIT = 2n ** 63n;
const MAX_YEAR = 1e12;
const SECONDS_FROM_YEAR_ONE = 62_135_596_800n;
const edges = [
  0n,
  2n ** 31n,
  2n ** 53n,
  2n ** 31n * 86_400n,
  SECONDS_FROM_YEAR_ONE,
  LIMIT - SECONDS_FROM_YEAR_ONE,
  LIMIT,
];

const distances = fc.oneof(fc.bigInt(-2n, 2n), fc.bigInt(-(10n ** 8n), 10n ** 8n));
const seconds = fc.oneof(
  fc.bigInt(-LIMIT, LIMIT - 1n),
  fc.tuple(fc.constantFrom(...edges), fc.constantFrom(1n, -1n), distances).map(([edge, sign, by]) => edge * sign + by),
);
const instants = fc.tuple(seconds, fc.nat(999_999_999)).map(([s, ns]) => Instant.fromUnix(s, ns, saturate));
const zones = fc.integer({ min: -90_000, max: 90_000 }).map((offset) => fixedZone(offset));
const years = fc.oneof(
  fc.integer({ min: -MAX_YEAR, max: MAX_YEAR - 1 }),
  fc
    .constantFrom(0, 2 ** 31, -(2 ** 31), 50 - MAX_YEAR, MAX_YEAR - 50)
    .chain((edge) => fc.nat(49).map((by) => edge - by)),
);

describe.each(Object.values(calendars))("$id", (calendar) => {
  test("fields round-trip for any instant, and none is NaN or -0", () => {
    check(instants, zones, (instant, zone) => {
      const civil = toCivil(instant, { calendar, zone });
      assert.deepEqual(fromCivil(civil, { calendar, zone }), instant);
      for (const value of Object.values(civil)) {
        if (typeof value === "number") assert(Number.isSafeInteger(value) && !Object.is(value, -0));
      }
    });
  });

  test("the bounds have dates, and the day beyond each overflows", () => {
    for (const [bound, step] of [
      [Instant.MIN, -1],
      [Instant.MAX, 1],
    ]) {
      const civil = toCivil(bound, { calendar });
      expect(fromCivil(civil, { calendar })).toBe(bound);
      const beyond = calendar.fromEpochDay(calendar.toEpochDay(civil.year, civil.month, civil.day) + step);
      expect(fromCivil(beyond, { calendar, overflow: orUndefined })).toBeUndefined();
      expect(fromCivil(beyond, { calendar, overflow: saturate })).toBe(bound);
      expect(addDate(bound, { years: -step }, { calendar })).toBe(bound);
    }
  });

  test("the months of any year within ±10^12 follow each other without gap", () => {
    check(years, (year) => {
      let epochDay = calendar.toEpochDay(year, 1, 1);
      for (let month = 1; month <= calendar.monthsInYear(year); month++) {
        const day = calendar.daysInMonth(year, month);
        const ends = [calendar.fromEpochDay(epochDay), calendar.fromEpochDay(epochDay + day - 1)];
        assert.equal(
          ends.map((end) => [end.year, end.month, end.day]).join(),
          [year, month, 1, year, month, day].join(),
        );
        epochDay += day;
      }
      assert.equal(calendar.toEpochDay(year + 1, 1, 1), epochDay);
    });
  });

  test("adding any count of months and taking them away returns to the first of the month", () => {
    check(years, fc.integer({ min: -1e12, max: 1e12 }), (year, months) => {
      const start = fromCivil({ year: Math.trunc(year / 5), month: 7, day: 1 }, { calendar });
      const moved = addDate(start, { months }, { calendar });
      assert.equal(Instant.compare(moved, start), Math.sign(months));
      assert.deepEqual(addDate(moved, { months: -months }, { calendar }), start);
    });
  });

  test("a huge part overflows, whatever a small one takes back", () => {
    const start = Instant.fromUnix(0);
    const options = { calendar, overflow: saturate };
    expect(addDate(start, { years: 1e15, months: -1, days: -1 }, options)).toBe(Instant.MAX);
    expect(addDate(start, { years: 5, months: -Infinity }, options)).toBe(Instant.MIN);
  });
});

/** The years in which a calendar departs from its cycle. */
const IRREGULAR_YEARS = { persian: [1502, 3000], "islamic-umalqura": [1300, 1600] };

describe.each(Object.values(calendars).filter(({ id }) => id !== "chinese" && id !== "dangi"))(
  "the cycle of $id",
  (calendar) => {
    const { cycle } = calendar;
    const [firstIrregular, lastIrregular] = IRREGULAR_YEARS[calendar.id] ?? [Infinity, Infinity];

    test("a far year is a near one plus whole cycles, counted in BigInt", () => {
      check(years, fc.integer({ min: 1, max: 12 }), (year, month) => {
        fc.pre(year < firstIrregular || year > lastIrregular);
        const cycles = BigInt(year) / BigInt(cycle.years);
        const near = calendar.toEpochDay(Number(BigInt(year) % BigInt(cycle.years)), month, 1);
        expect(BigInt(calendar.toEpochDay(year, month, 1))).toBe(BigInt(near) + cycles * BigInt(cycle.days));
      });
    });

    test("its cycle holds as many months as it says", () => {
      let months = 0;
      for (let year = 0; year < cycle.years; year++) months += calendar.monthsInYear(year);
      expect(months).toBe(cycle.months);
    });

    test("huge years and months that cancel give the exact answer", () => {
      check(fc.bigInt(10n ** 12n, 10n ** 30n), fc.integer({ min: -3000, max: 3000 }), (cycles, extra) => {
        const start = fromCivil({ year: 1403, month: 12, day: 1 }, { calendar });
        const span = { years: cycles * BigInt(cycle.years) + BigInt(extra), months: -cycles * BigInt(cycle.months) };
        assert.deepEqual(addDate(start, span, { calendar }), addDate(start, { years: extra }, { calendar }));
      });
    });

    test("huge years and days that cancel give the exact answer", () => {
      check(fc.bigInt(10n ** 12n, 10n ** 30n), fc.integer({ min: -3000, max: 3000 }), (cycles, extra) => {
        const start = fromCivil({ year: 1502, month: 1, day: 1 }, { calendar });
        const detour = (count) => ({
          years: count * BigInt(cycle.years) + BigInt(extra),
          days: -count * BigInt(cycle.days),
        });
        assert.deepEqual(addDate(start, detour(cycles), { calendar }), addDate(start, detour(10_000n), { calendar }));
      });
    });
  },
);

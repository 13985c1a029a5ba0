// What holds for every Temporal. Each case takes the packages and the Temporal to try, so that it runs under vitest
// on the sources with the polyfill, and under Node 26 on the builds with the native one.

import assert from "node:assert/strict";
import fc from "fast-check";

const LIMIT = 8_640_000_000_000_000_000_000n;
const INT64 = 2n ** 63n;

const check = (...property) => fc.assert(fc.property(...property), { seed: 262, numRuns: 300 });
const near = (...edges) =>
  fc
    .tuple(fc.constantFrom(...edges), fc.constantFrom(1n, -1n), fc.bigInt(-3n, 3n))
    .map(([at, sign, by]) => at * sign + by);

/** `handed` is `[Temporal]`, or `[]` where the conversions are to find it. */
export function conversionCases(gotime, Temporal, handed) {
  const { Instant, Duration, OverflowError, UTC, fixedZone, orUndefined, saturate, toCivil } = gotime;
  const { embeddedSource, loadZone, nextTransition, posixZone } = gotime;
  const { fromTemporalDuration, fromTemporalInstant, fromTemporalZoned } = gotime;
  const toInstant = (instant, ...overflow) => gotime.toTemporalInstant(instant, ...handed, ...overflow);
  const toZoned = (instant, zone, ...overflow) => gotime.toTemporalZoned(instant, zone, ...handed, ...overflow);
  const toDuration = (duration) => gotime.toTemporalDuration(duration, ...handed);

  const sources = [embeddedSource];
  const at = (text) => fromTemporalInstant(Temporal.Instant.from(text));
  const winter = at("2026-01-15T12:00Z");
  const renamed = (name, zone) => ({ name, periodAt: (instant) => zone.periodAt(instant) });
  const wall = ({ year, month, day, hour, minute, second }) => [year, month, day, hour, minute, second];

  return {
    "an instant is exact within Temporal's range, and follows the policy beyond"() {
      const edges = near(0n, 2n ** 53n, INT64, LIMIT, INT64 * 10n ** 9n);
      check(fc.oneof(fc.bigInt(-2n * LIMIT, 2n * LIMIT), edges), (nanos) => {
        const instant = Instant.fromUnixNano(nanos, saturate);
        const clamped = nanos > LIMIT ? LIMIT : nanos < -LIMIT ? -LIMIT : nanos;
        for (const convert of [toInstant, (instant, ...rest) => toZoned(instant, fixedZone(-3600), ...rest)]) {
          assert.equal(convert(instant, saturate).epochNanoseconds, clamped);
          assert.equal(convert(instant, orUndefined)?.epochNanoseconds, nanos === clamped ? nanos : undefined);
          if (nanos === clamped) assert.deepEqual(fromTemporalInstant(convert(instant)), instant);
          else assert.throws(() => convert(instant), OverflowError);
        }
      });
    },
    "results are of the Temporal in use"() {
      assert.ok(toInstant(winter) instanceof Temporal.Instant);
      assert.ok(toZoned(winter, UTC) instanceof Temporal.ZonedDateTime);
      assert.ok(toDuration(Duration.ZERO) instanceof Temporal.Duration);
    },
    "a saturated time has the zone's offset at Temporal's limit"() {
      const zone = loadZone("America/New_York", sources);
      assert.equal(`${toZoned(Instant.MAX, zone, saturate)}`, "+275760-09-12T20:00:00-04:00[America/New_York]");
      assert.equal(toZoned(Instant.MIN, zone, saturate).offset, "-04:56:02");
      assert.equal(toZoned(Instant.MIN, fixedZone(1), orUndefined), undefined);
    },
    "both sides of each transition keep their zone and wall time"() {
      for (const name of [
        "America/New_York",
        "Australia/Lord_Howe",
        "Pacific/Apia",
        "Africa/Monrovia",
        "Asia/Calcutta",
      ]) {
        const zone = loadZone(name, sources);
        let count = 0;
        for (let edge = nextTransition(Instant.MIN, zone); edge?.isBefore(winter); edge = nextTransition(edge, zone)) {
          for (const instant of [Instant.fromUnixNano(edge.unixNano - 1n), edge]) {
            const zoned = toZoned(instant, zone);
            assert.deepEqual([zoned.timeZoneId, wall(zoned)], [name, wall(toCivil(instant, { zone }))]);
            assert.deepEqual(fromTemporalZoned(zoned, sources), { instant, zone });
            count++;
          }
        }
        // Monrovia has the fewest transitions: three.
        assert.ok(count >= 6, name);
      }
    },
    "every zone keeps its wall time both ways, or is refused for an offset with seconds"() {
      const instants = ["1900-01-01", "1935-07-01", "1985-01-01", "2026-07-01", "2400-07-01"].map((day) =>
        at(`${day}T00Z`),
      );
      for (const zone of embeddedSource.names().map((name) => loadZone(name, sources))) {
        for (const instant of instants) {
          const civil = toCivil(instant, { zone });
          let zoned = null;
          try {
            zoned = toZoned(instant, zone);
          } catch (error) {
            assert.match(error.message, /^Temporal has no zone/);
            assert.notEqual(Math.abs(civil.offset % 60), 0);
            continue;
          }
          assert.deepEqual(wall(zoned), wall(civil));
          if (zoned.timeZoneId !== zone.name) {
            assert.throws(() =>
              Temporal.ZonedDateTime.from(`${zoned.toString({ timeZoneName: "never" })}[${zone.name}]`),
            );
          }
          assert.deepEqual(toCivil(instant, { zone: fromTemporalZoned(zoned, sources).zone }), civil);
        }
      }
    },
    "a zone keeps its name only where Temporal means the same by it"() {
      for (const [zone, expected] of [
        [UTC, "12:00:00+00:00[UTC]"],
        [loadZone("Etc/GMT+5", sources), "07:00:00-05:00[Etc/GMT+5]"],
        [loadZone("CET", sources), "13:00:00+01:00[CET]"],
        [fixedZone(19_800), "17:30:00+05:30[+05:30]"],
        [fixedZone(-60, ""), "11:59:00-00:01[-00:01]"],
        [fixedZone(-18_000, "EST"), "07:00:00-05:00[EST]"],
        [fixedZone(3600, "EST"), "13:00:00+01:00[+01:00]"],
        [fixedZone(3600, "CET"), "13:00:00+01:00[+01:00]"],
        [fixedZone(3600, "UTC"), "13:00:00+01:00[+01:00]"],
        [fixedZone(3600, "+02:00"), "13:00:00+01:00[+01:00]"],
        [posixZone("CET-1CEST,M3.5.0,M10.5.0/3"), "13:00:00+01:00[+01:00]"],
        [renamed("__proto__", loadZone("Asia/Tokyo", sources)), "21:00:00+09:00[+09:00]"],
        [renamed("Europe/Paris", loadZone("Asia/Tokyo", sources)), "21:00:00+09:00[+09:00]"],
      ]) {
        assert.equal(`${toZoned(winter, zone)}`, `2026-01-15T${expected}`);
      }
    },
    "an offset that Temporal cannot write is refused"() {
      for (const offset of [1, -17_762, 86_400, -86_400, 2 ** 52]) {
        assert.throws(
          () => toZoned(winter, fixedZone(offset), saturate),
          /^RangeError: Temporal has no zone .* in UTC$/,
        );
      }
    },
    "UTC and offsets come back without any zone data"() {
      const zoneOf = (name) => fromTemporalZoned(new Temporal.ZonedDateTime(0n, name), []).zone;
      assert.equal(zoneOf("utc"), UTC);
      assert.deepEqual([zoneOf("-03:30"), zoneOf("+00:00")], [fixedZone(-12_600), fixedZone(0)]);
      assert.throws(() => zoneOf("Asia/Tokyo"), /^RangeError: unknown time zone Asia\/Tokyo/);
    },
    "data that disagrees with Temporal's gives way"() {
      const stale = [{ load: (name) => fixedZone(0, name) }];
      const { zone } = fromTemporalZoned(Temporal.ZonedDateTime.from("2026-07-01T12:00[Europe/Paris]"), stale);
      assert.deepEqual([zone.name, zone.periodAt(winter).offset], ["Europe/Paris", 3600]);

      const fields = { epochNanoseconds: 0n, timeZoneId: "Europe/Paris", offsetNanoseconds: 77e9 };
      const ofOtherData = { ...fields, [Symbol.toStringTag]: "Temporal.ZonedDateTime" };
      assert.deepEqual(fromTemporalZoned(ofOtherData, stale).zone, fixedZone(77));
    },
    "every Duration goes there and back"() {
      const edges = near(0n, 10n ** 9n, 2n ** 53n, INT64).filter((nanos) => nanos >= -INT64 && nanos < INT64);
      check(fc.oneof(fc.bigInt(-INT64, INT64 - 1n), edges), (nanos) => {
        const duration = toDuration(Duration.nanoseconds(nanos));
        assert.equal(new Temporal.Instant(0n).add(duration).epochNanoseconds, nanos);
        assert.equal(fromTemporalDuration(duration).toNanoseconds(), nanos);
      });
      assert.equal(`${toDuration(Duration.MIN)}`, "-PT2562047H47M16.854775808S");
    },
    "an unbalanced Temporal.Duration is exact, and a long one follows the policy"() {
      const unbalanced = Temporal.Duration.from({ minutes: 90, nanoseconds: 2 ** 60 });
      assert.equal(fromTemporalDuration(unbalanced).toNanoseconds(), 5_400_000_000_000n + 2n ** 60n);
      const long = Temporal.Duration.from("PT2562047H47M16.854775808S");
      assert.throws(() => fromTemporalDuration(long), OverflowError);
      assert.deepEqual(fromTemporalDuration(long, saturate), Duration.MAX);
      assert.equal(fromTemporalDuration(long, orUndefined), undefined);
    },
    "days and above are refused, with the reason"() {
      for (const unit of ["years", "months", "weeks", "days"]) {
        const duration = Temporal.Duration.from({ [unit]: -1, hours: -1 });
        const message = new RegExp(`has ${unit}, whose length depends on the date and zone`);
        assert.throws(() => fromTemporalDuration(duration, saturate), { name: "RangeError", message });
      }
    },
    "a value of the wrong type is a TypeError that says what to write"() {
      const plain = Temporal.PlainDateTime.from("2026-01-15T12:00");
      for (const wrong of [1000, 5n, "2026-01-15T12:00Z", null, undefined, new Date(0), { hours: 1 }, plain]) {
        assert.throws(() => toInstant(wrong), /^TypeError: instant must be an Instant/);
        assert.throws(() => toZoned(wrong, UTC), /^TypeError: instant must be an Instant/);
        assert.throws(() => toZoned(winter, wrong), /^TypeError: zone must be a Zone/);
        if (wrong?.hours) assert.equal(`${toDuration(wrong)}`, "PT1H");
        else assert.throws(() => toDuration(wrong), /^TypeError: duration must be a Duration/);
        assert.throws(() => fromTemporalInstant(wrong), /^TypeError: value must be a Temporal.Instant/);
        assert.throws(() => fromTemporalZoned(wrong), /^TypeError: value must be a Temporal.ZonedDateTime/);
        assert.throws(() => fromTemporalDuration(wrong), /^TypeError: value must be a Temporal.Duration/);
      }
      assert.throws(() => fromTemporalZoned(toInstant(winter)), /^TypeError: .*toZonedDateTimeISO/);
      assert.throws(() => gotime.toTemporalInstant(winter, { Temporal }), /^TypeError: temporal must be the Temporal/);
      assert.throws(() => gotime.toTemporalInstant(winter, Temporal, "saturate"), /^TypeError: overflow must be/);
      assert.throws(() => gotime.toTemporalInstant(winter, saturate, Temporal), /^TypeError: .* must come last/);
    },
  };
}

import { isDeepStrictEqual } from "node:util";
import { create, fromBinary, fromJson, toBinary, toJson } from "@bufbuild/protobuf";
import { DurationSchema, TimestampSchema } from "@bufbuild/protobuf/wkt";
import { CivilDate, CivilDateTime, Interval, parseSpan, TimeOfDay } from "@gotime/civil";
import * as time from "@gotime/compat-go";
import * as durationpb from "@gotime/compat-go/durationpb";
import * as timestamppb from "@gotime/compat-go/timestamppb";
import { describe, expect, test } from "vitest";
import { Random } from "../../../conformance/src/random.ts";
import { placesFor, ROUTES, startMirror } from "./protobuf-routes.ts";
import { at, instantBetween, times } from "./samples.ts";

const random = new Random(3);

const TIMES = [
  ...[time.ZeroTime, time.Unix(0, 0), time.Unix(0, -1), time.Date(9999, 12, 31, 23, 59, 59, 999_999_999, time.UTC)],
  ...times(200, () => time.FromInstant(instantBetween(random, "0001-01-01T00Z", "10000-01-01T00Z"))),
].map((t) => t.UTC());
const DURATIONS = [
  ...[time.ZeroDuration, time.MinDuration, time.MaxDuration, time.Second.Mul(-0.5)],
  ...times(200, () => time.DurationOf(random.sized(64))),
];

describe("timestamppb and durationpb", () => {
  const overWire = (schema, fields) => fromBinary(schema, toBinary(schema, create(schema, fields)));

  test("a Time means the same to protobuf-es", () => {
    for (const t of TIMES) {
      const message = overWire(TimestampSchema, timestamppb.New(t));
      expect(timestamppb.AsTime(message)).toEqual(t);
      expect(time.Parse(time.RFC3339, toJson(TimestampSchema, message)).UTC()).toEqual(t);
      expect(timestamppb.AsTime(fromJson(TimestampSchema, t.Format(time.RFC3339Nano)))).toEqual(t);
    }
  });

  test("a Duration means the same to protobuf-es", () => {
    for (const d of DURATIONS) {
      const message = overWire(DurationSchema, durationpb.New(d));
      expect(durationpb.AsDuration(message)).toEqual(d);
      expect(time.ParseDuration(toJson(DurationSchema, message))).toEqual(d);
    }
  });

  const LONGS = { Long: undefined, String, Number, BigInt };
  test.each(Object.keys(LONGS).flatMap((longs) => [false, true].map((defaults) => ({ longs, defaults }))))(
    "they cross gRPC both ways with longs: $longs and defaults: $defaults",
    async ({ longs, defaults }) => {
      const read = ({ timestamps, durations }) => [
        timestamps.map(timestamppb.AsTime),
        durations.map(durationpb.AsDuration),
      ];
      const write = ([ts, ds]) => ({ timestamps: ts.map(timestamppb.New), durations: ds.map(durationpb.New) });
      let request: object;
      using mirror = await startMirror({ longs: LONGS[longs], defaults }, (received) => {
        request = received;
        return write(read(received));
      });
      const invalid = { timestamp: { seconds: 2n ** 40n, nanos: -1 } };
      const response = await mirror.call("Meeting", { ...write([TIMES, DURATIONS]), ...invalid });
      expect(read(request)).toEqual([TIMES, DURATIONS]);
      expect(read(response)).toEqual([TIMES, DURATIONS]);
      expect(Object(request.timestamp.seconds).constructor.name).toBe(longs);
      expect(() => timestamppb.CheckValid(request.timestamp)).toThrow(
        "(seconds:1099511627776 nanos:-1) after 9999-12-31",
      );
      expect(() => durationpb.CheckValid(request.duration)).toThrow("invalid nil Duration");
    },
  );
});

describe("a value that is passed in place of a message", () => {
  const FIELDS = { Timestamp: { seconds: 1_700_000_000n, nanos: 5e8 }, Duration: { seconds: 3661n, nanos: 5e8 } };
  const instant = at("2023-11-14T22:13:20.5Z");
  const d = time.ParseDuration("1h1m1.5s");

  /** Each value, and the type of message that would be right with the fields above. */
  const VALUES = {
    Time: [time.FromInstant(instant), "Timestamp"],
    Instant: [instant, "Timestamp"],
    "time.Duration": [d, "Duration"],
    Duration: [time.ToDuration(d), "Duration"],
    CivilDate: [CivilDate.from("2023-11-14")],
    CivilDateTime: [CivilDateTime.from("2023-11-14T22:13:20.5")],
    TimeOfDay: [TimeOfDay.from("22:13:20.5")],
    Interval: [Interval.from({ start: at("2023-01-01T00Z"), end: instant })],
    "a span of time": [parseSpan("PT1H1M1.5S"), "Duration"],
    "a span of days": [parseSpan("P3D")],
  };

  /** Each way in which `route` sent a value wrongly. It must send a real message rightly, or it could throw for any reason. */
  async function wronglySent({ ready, send }, isAlone: boolean) {
    const wrong = [];
    for (const [type, fields] of Object.entries(FIELDS)) {
      const places = isAlone ? { alone: { put: (value) => value, find: (message) => message } } : placesFor(type);
      for (const [place, { put, find }] of Object.entries(places)) {
        const arrival = async (value) => {
          const { seconds, nanos } = find(await send(isAlone ? type : "Meeting", put(value)));
          return { seconds: BigInt(`${seconds ?? 0}`), nanos: nanos ?? 0 };
        };
        expect(await arrival(ready(type, fields)), `a ${type} (${place})`).toEqual(fields);
        for (const [name, [value, rightType]] of Object.entries(VALUES)) {
          const arrived = await arrival(value).catch(() => undefined);
          if (!arrived || (type === rightType && isDeepStrictEqual(arrived, fields))) continue;
          wrong.push(`${name} as a ${type} (${place}): ${arrived.seconds} s, ${arrived.nanos} ns`);
        }
      }
    }
    return wrong;
  }

  describe.each([
    ["as the whole message", true],
    ["within a message", false],
  ])("%s", (_, isAlone) => {
    // It copies own keys and reads no getter, so a value has no way to refuse. The manual warns of it.
    const cannotBeRefused = ([name]) => isAlone && /^protobufjs \d's create$/.test(name);

    test.each(ROUTES.filter((each) => !cannotBeRefused(each)))("is sent rightly or refused by %s", async (_, route) => {
      expect(await wronglySent(route, isAlone)).toEqual([]);
    });

    test.each(ROUTES.filter(cannotBeRefused))("is sent as zero by %s, as the manual warns", async (_, route) => {
      const wrong = await wronglySent(route, isAlone);
      expect(wrong).toHaveLength(2 * Object.keys(VALUES).length);
      expect(wrong.filter((each) => !each.endsWith(": 0 s, 0 ns"))).toEqual([]);
    });

    test("is sent rightly or refused by a gRPC client", async () => {
      using mirror = await startMirror({}, (request) => request);
      expect(await wronglySent({ ready: (_, fields) => fields, send: mirror.call }, isAlone)).toEqual([]);
    });

    test("is sent rightly or refused by a gRPC server", async () => {
      let response: object;
      using mirror = await startMirror({}, () => response);
      const send = (name, init) => {
        response = init;
        return mirror.call(name, {});
      };
      expect(await wronglySent({ ready: (_, fields) => fields, send }, isAlone)).toEqual([]);
    });
  });
});

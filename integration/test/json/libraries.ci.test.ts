import { CivilDate, Interval, parseSpan } from "@gotime/civil";
import * as json from "@gotime/codecs/json";
import * as time from "@gotime/compat-go";
import { Duration } from "@gotime/duration";
import * as devalue from "devalue";
import superjson, { SuperJSON } from "superjson";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { recipeUnder } from "../databases/recipe.ts";
import { useProcessZone } from "../databases/round-trips.ts";
import { at } from "../text/samples.ts";
import { SAMPLES } from "./samples.ts";

const JOB = {
  start: at("2024-03-04T05:06:07.123456789Z"),
  due: CivilDate.from("2024-03-08"),
  limit: Duration.minutes(90),
};
const CODECS = { ...json };
const SPAN = parseSpan("P1DT2H");
const STAY = Interval.from({ start: CivilDate.from("0044-03-15 BC"), end: CivilDate.MAX });
const sent = (value: unknown) => JSON.parse(JSON.stringify(value));

useProcessZone();

describe("the recipe for zod", () => {
  const { field, Job } = recipeUnder("zod", { zod: { z } });

  test("reads a request's body", () => {
    expect(Job.parse({ start: "2024-03-04T06:06:07.123456789+01:00", due: "2024-03-08", limit: "90m" })).toStrictEqual(
      JOB,
    );
  });

  test.each(Object.entries(SAMPLES))("reads what JSON.stringify writes for the kind %s, and null", (kind, values) => {
    expect(z.array(field(CODECS[kind]).nullable()).parse(sent([...values, null]))).toStrictEqual([...values, null]);
  });

  test("reads both forms of a span, and an interval", () => {
    expect(JSON.stringify(SPAN)).toBe('{"years":0,"months":0,"days":1,"time":"2h0m0s"}');
    for (const input of [sent(SPAN), "P1DT2H"]) expect(field(json.span).parse(input)).toStrictEqual(SPAN);
    expect(field(json.intervalOf(json.date)).parse(sent(STAY))).toStrictEqual(STAY);
  });

  test("reads the JSON of a Time", () => {
    const t = time.Unix(90, 1).In(time.LoadLocation("Asia/Kathmandu"));
    expect(time.FromInstant(field(json.instant).parse(sent(t))).Equal(t)).toBe(true);
  });

  test.each([
    ["start", "2024-03-04T05:06:07"],
    ["start", "Mon, 04 Mar 2024 05:06:07 GMT"],
    ["start", 1709528767],
    ["start", null],
    ["start", undefined],
    ["due", "2024-02-30"],
    ["due", "2024-03-08T00:00:00Z"],
    ["limit", "90"],
    ["limit", "9999999h"],
    ["limit", { hours: 1 }],
  ])("reports the %s %j as an issue", (key, value) => {
    const { error } = Job.safeParse({ ...sent(JOB), [key]: value });
    expect(error.issues).toMatchObject([{ path: [key], message: expect.stringMatching(/^\w+Error: /) }]);
  });

  test("reports every missing key, and lets one be optional", () => {
    expect(new Set(Job.safeParse({}).error.issues.map(({ path }) => path[0]))).toEqual(new Set(Object.keys(JOB)));
    expect(Job.partial().parse({ due: "2024-03-08" })).toEqual({ due: JOB.due });
  });

  test("is needed, because safeParse does not catch what decode throws", () => {
    expect(() => z.string().transform(json.instant.decode).safeParse("soon")).toThrow(RangeError);
  });
});

describe("the recipe for superjson", () => {
  recipeUnder("superjson", { superjson });
  const throughIt = (value: unknown) => superjson.parse(superjson.stringify(value));

  test("keeps every kind, also within a span, a Map and a Set", () => {
    const data = {
      ...SAMPLES,
      span: SPAN,
      map: new Map([[JOB.due, new Set([JOB.start])]]),
      none: null,
      old: new Date(0),
    };
    expect(throughIt(data)).toStrictEqual(data);
    expect(throughIt(JOB.start)).toStrictEqual(JOB.start);
  });

  test("refuses damaged text", () => {
    expect(() => superjson.parse(superjson.stringify(JOB).replace("03-08", "02-30"))).toThrow(RangeError);
  });

  function throughCodec({ is, encode, decode }, value: unknown) {
    const own = new SuperJSON();
    own.registerCustom({ isApplicable: is, serialize: encode, deserialize: decode }, "own");
    return own.parse(own.stringify({ value })).value;
  }

  test("takes the codec of an interval too", () => {
    expect(throughCodec(json.intervalOf(json.date), STAY)).toStrictEqual(STAY);
  });

  test("cannot take the codec of spans, which are plain objects, as the manual warns", () => {
    expect(() => throughCodec(json.span, SPAN)).toThrow(TypeError);
  });

  test("is needed, because values arrive as strings without it", () => {
    const plain = new SuperJSON();
    expect(plain.parse(plain.stringify(JOB))).toEqual(sent(JOB));
  });
});

describe("the recipe for devalue", () => {
  const { stringify, parse } = recipeUnder("devalue", { devalue });

  test("keeps instants and durations", () => {
    const data = { instant: SAMPLES.instant, duration: SAMPLES.duration, span: SPAN, none: null, old: new Date(0) };
    expect(parse(stringify(data))).toStrictEqual(data);
  });

  test("refuses damaged text", () => {
    expect(() => parse(stringify(JOB.start).replace("03-04", "02-30"))).toThrow(RangeError);
  });

  test("works for every other codec", () => {
    const codecs = Object.entries({ ...json, intervalOf: json.intervalOf(json.date) });
    const reducers = Object.fromEntries(
      codecs.map(([name, { is, encode }]) => [name, (value) => is(value) && encode(value)]),
    );
    const revivers = Object.fromEntries(codecs.map(([name, { decode }]) => [name, decode]));
    const data = { ...SAMPLES, span: SPAN, stay: STAY };
    expect(devalue.parse(devalue.stringify(data, reducers), revivers)).toStrictEqual(data);
  });
});

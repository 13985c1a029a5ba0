// A user's Jest tests. The files that they require are the ES modules here, as Babel would turn them into CommonJS.

const { parseSpan } = require("@gotime/civil");
const time = require("@gotime/compat-go");
const { Duration } = require("@gotime/duration");
const { zone } = require("@gotime/zones/zone/Europe/Paris");
const expected = require("./expected.json");
const { tour, underFakeTimers, virtualTime } = require("./tour.cjs");

require("./entries.cjs");
expect.addSnapshotSerializer(require("./snapshot-recipe.cjs").serializer);
afterEach(() => jest.useRealTimers());

test("this is jsdom, which lacks what Node has", () => {
  expect([typeof document, typeof TextDecoder, typeof MessageChannel]).toEqual(["object", "undefined", "undefined"]);
});

test("the tour", async () => {
  expect(await tour()).toEqual(expected.tour);
});

test("Local has Node's abbreviations, and a single zone loads", () => {
  expect(time.Unix(0, 0).String()).toBe("1970-01-01 01:00:00 +0100 CET");
  expect(time.Unix(0, 0).In(time.FromZone(zone)).Hour()).toBe(1);
});

test("bytes are of the test's own realm", () => {
  expect(time.ZeroTime.AppendFormat(null, "06")).toStrictEqual(Uint8Array.of(48, 49));
});

test("a span shows its hours, and is still strictly equal to the plain object", () => {
  const span = parseSpan("P1DT2H");
  const plain = { years: 0, months: 0, days: 1, time: Duration.hours(2) };
  expect(span.hours).toBe(2);
  expect(span).toStrictEqual(plain);
  expect(plain).toStrictEqual(span);
  expect(span).not.toStrictEqual({ ...plain, time: Duration.hours(3) });
});

test("a failure shows the difference, though Jest reads every getter for it", () => {
  for (const make of [(n) => time.Unix(n, 0), (n) => Duration.seconds(n), (n) => parseSpan(`PT${n}S`)])
    expect(() => expect({ value: make(1) }).toEqual({ value: make(2) })).toThrow(/- Expected.*\+ Received/s);
  expect(() => time.Second.nanos).toThrow("a Duration is no protobuf message");
});

test.each([[[]], [["performance"]], [["performance", "Date"]]])("fake timers, less %j", async (doNotFake) => {
  jest.useFakeTimers({ doNotFake });
  expect(await underFakeTimers(jest.advanceTimersByTime)).toEqual(expected.underFakeTimers);
});

test("the virtual clock under fake timers", async () => {
  jest.useFakeTimers();
  expect(await virtualTime()).toBe(expected.tour.virtualTime);
});

test("setSystemTime is a step of the wall clock, which Round(0) sees, and advancing is time that passes", () => {
  jest.useFakeTimers({ now: 0 });
  const deadline = time.Now().Add(time.Hour);
  jest.setSystemTime(7_200_000);
  expect([time.Now().After(deadline), time.Now().Round(time.ZeroDuration).After(deadline)]).toEqual([false, true]);
  jest.advanceTimersByTime(7_200_000);
  expect(time.Now().After(deadline)).toBe(true);
});

test("the manual's snapshot recipe", () => {
  expect({ never: time.MaxTime, timeout: time.Minute.Mul(90) }).toMatchInlineSnapshot(`
    {
      "never": 292277026596-12-04 15:30:07.999999999 +0000 UTC,
      "timeout": 1h30m0s,
    }
  `);
});

import * as time from "@gotime/compat-go";
import { fixedZone, Instant, toCivil, UTC } from "@gotime/core";
import { add, Duration } from "@gotime/duration";
import { format, parseUnix } from "@gotime/format";
import { loadZone, posixZone } from "@gotime/zones";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { effect, reactive } from "vue";
import { DISGUISES, deepFreeze } from "./disguises.ts";

const EPOCH = Instant.fromUnix(0);

/** More lookups than a zone makes before it builds its index. */
function useOften(zone) {
  for (let day = 0; day < 100; day++) zone.periodAt(Instant.fromUnix(day * 86400));
}

describe.each(Object.entries(DISGUISES))("through %s", (_, disguise) => {
  test("a bound still absorbs", () => {
    expect(disguise(Instant.MAX).isFinite).toBe(false);
    expect(add(disguise(Instant.MAX), Duration.hours(-1))).toBe(Instant.MAX);
    expect(disguise(time.MaxTime).Add(time.Hour.Neg())).toEqual(time.MaxTime);
    expect(time.ToInstant(disguise(time.MinTime))).toBe(Instant.MIN);
  });

  test("a Time in UTC is marshalled as in UTC", () => {
    expect([...disguise(time.Unix(0, 0).UTC()).MarshalBinary().slice(-2)]).toEqual([255, 255]);
  });

  test("Location() is still UTC or Local itself, and a look-alike is not", () => {
    expect(disguise(time.Now().UTC()).Location()).toBe(time.UTC);
    expect(disguise(time.Now()).Location()).toBe(time.Local);
    expect(disguise(time.Now().In(time.FixedZone("UTC", 0))).Location()).not.toBe(time.UTC);
    expect(time.FromZone(disguise(UTC))).toBe(time.UTC);
  });

  test("Location() is still the Local that SetLocal chose", () => {
    const host = time.Local;
    onTestFinished(() => time.SetLocal(host));
    const earlier = disguise(time.Now());
    time.SetLocal(time.LoadLocation("Asia/Tokyo"));
    expect(disguise(time.Now()).Location()).toBe(time.Local);
    expect(earlier.Location()).toBe(host);
  });

  test("a timer and a ticker are still the same ones", async () => {
    const [timer, ticker] = [time.NewTimer(time.Hour), time.NewTicker(time.Hour)];
    const waits = [timer.C.Recv(), time.Select({ tick: disguise(ticker).C })];
    for (const each of [timer, ticker]) disguise(each).Reset(time.Millisecond);
    expect(await Promise.all(waits)).toEqual([expect.any(time.Time), { key: "tick", value: expect.any(time.Time) }]);
    expect(disguise(timer).Stop()).toBe(false);
  });

  test("a channel is still the same one, and leaves its values alone", async () => {
    const [c, value] = [time.MakeChan(1), {}];
    const held = disguise(c);
    await held.Send(value);
    const sent = time.Select({ sent: disguise(c.SendCase(value)) });
    expect((await time.Select({ held })).value).toBe(value);
    await sent;
    held.Close();
    expect([c.Len(), (await held.Recv())[0] === value, await c.Recv()]).toEqual([1, true, [undefined, false]]);
  });

  test("a Duration starts a timer", async () => {
    await expect(time.After(disguise(time.Millisecond)).Recv()).resolves.toBeInstanceOf(time.Time);
  });
});

test("a zone works after a Time in it was frozen", () => {
  deepFreeze(time.Unix(0, 0).In(time.LoadLocation("Europe/Berlin")));
  useOften(loadZone("Europe/Berlin"));
  expect(time.Unix(1720000000, 0).In(time.LoadLocation("Europe/Berlin")).Hour()).toBe(11);
});

test("two Vue rows that each format a Time render once each", () => {
  const paris = time.LoadLocation("Europe/Paris");
  const rows = reactive([time.Unix(0, 0).In(paris), time.Unix(1, 0).In(paris)]);
  const rendered: string[] = [];
  for (const index of [0, 1]) effect(() => rendered.push(rows[index].Format(time.TimeOnly)));
  useOften(time.ToZone(rows[0].Location()));
  expect(rendered).toEqual(["01:00:00", "01:00:01"]);
});

test("a zone in use equals its unused twin, and no other", () => {
  const used = posixZone("EST5EDT");
  useOften(used);
  expect(used).toEqual(posixZone("EST5EDT"));
  expect(used).not.toEqual(posixZone("EST6EDT"));
  expect(time.UTC).not.toEqual(time.FixedZone("UTC", 0));
});

test("a structured clone is refused with the advice to send text", () => {
  const now = time.Now();
  now.Hour();
  for (const misuse of [
    () => now.Sub(structuredClone(now)),
    () => now.Add(structuredClone(time.Hour)),
    () => now.In(structuredClone(time.Local)),
    () => EPOCH.isBefore(structuredClone(EPOCH)),
    () => add(EPOCH, structuredClone(Duration.ZERO)),
    () => toCivil(EPOCH, { zone: structuredClone(loadZone("Asia/Tokyo")) }),
  ]) {
    expect(misuse).toThrow(/structured clone: send it as text/);
  }
});

test("a value from a second copy of a package is refused by that name", async () => {
  vi.resetModules();
  const other = await import("@gotime/compat-go");
  const otherCore = await import("@gotime/core");
  const otherDuration = await import("@gotime/duration");
  const twoCopies = (name) => `two copies of @gotime/${name} are loaded`;
  expect(() => time.Since(other.Now())).toThrow(twoCopies("compat-go"));
  expect(() => time.Now().Add(other.Hour)).toThrow(twoCopies("compat-go"));
  expect(() => time.Now().In(other.UTC)).toThrow(twoCopies("compat-go"));
  expect(() => EPOCH.equals(otherCore.Instant.MAX)).toThrow(twoCopies("core"));
  expect(() => add(EPOCH, otherDuration.Duration.ZERO)).toThrow(twoCopies("duration"));
  for (const channel of [other.Tick(other.Millisecond), other.MakeChan(), other.MakeChan().SendCase(1)]) {
    await expect(time.Select({ channel })).rejects.toThrow(twoCopies("compat-go"));
    expect(() => time.TrySelect({ channel })).toThrow(twoCopies("compat-go"));
  }
});

test.each([Instant, Duration, time.Time, time.Duration, time.Location, time.Timer, time.Ticker])(
  "JavaScript cannot construct %o",
  (type) => {
    for (const args of [[], [5], [1, 2], [1, 2, 3, 4]]) expect(() => new type(...args)).toThrow(TypeError);
  },
);

test("a policy given as text is refused before anything overflows", () => {
  for (const misuse of [
    () => Instant.fromUnix(1, 0, "saturate"),
    () => EPOCH.toDate("saturate"),
    () => Duration.hours(1, "saturate"),
    () => add(EPOCH, Duration.ZERO, "saturate"),
    () => parseUnix("0", "seconds", "saturate"),
  ]) {
    expect(misuse).toThrow(
      new TypeError('overflow must be a function such as saturate or orUndefined, got "saturate"'),
    );
  }
  expect([0, 1].map(Instant.fromUnixMilli)).toHaveLength(2);
});

test("Intl's timeZone in place of zone is refused, unless it changes nothing", () => {
  expect(() => format(EPOCH, "15:04", { timeZone: "Asia/Tokyo" })).toThrow(
    new TypeError('the option is zone, not timeZone: write { zone: loadZone("Asia/Tokyo") }'),
  );
  expect(() => toCivil(EPOCH, { timeZone: "Asia/Tokyo" })).toThrow(TypeError);
  expect(format(EPOCH, "15:04", { timeZone: "UTC" })).toBe("00:00");
  expect(format(EPOCH, "15:04", { timeZone: "Asia/Tokyo", zone: fixedZone(3600) })).toBe("01:00");
});

test("the manual's snapshot serializer prints the bounds", () => {
  expect.addSnapshotSerializer({
    test: (value) => value instanceof time.Time || value instanceof time.Duration,
    serialize: (value) => String(value),
  });
  expect([time.MaxTime, time.MaxDuration]).toMatchInlineSnapshot(`
    [
      292277026596-12-04 15:30:07.999999999 +0000 UTC,
      2562047h47m16.854775807s,
    ]
  `);
});

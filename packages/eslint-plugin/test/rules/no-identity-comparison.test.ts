import { expect, test } from "vitest";
import { lint, testRule } from "../linting.ts";

testRule("no-identity-comparison", {
  sound: [
    "maybe === undefined; undefined !== maybe; maybe == null",
    "t.Location() === time.UTC; new Map<time.Location, number>().get(time.Local); [time.UTC].includes(t.Location())",
    "t.Month() === time.March; t.UnixNano() === u.UnixNano(); timer === timer",
    'declare const limit: time.Duration | "none"; limit === "none"',
    "switch (maybe) { case undefined: break; default: }",
    "[maybe].includes(undefined)",
    'new Map<string, time.Time>().set("a", t); new Set([t.UnixNano()]); new WeakMap<time.Time, number>().get(t)',
    "class Time { valueOf(): never { throw 1; } Equal() {} } new Time() === new Time()",
    "class Set { add(_: time.Time) {} includes(_: time.Time) {} } new Set().add(t); new Set().includes(t)",
    "function same<T>(a: T, b: T) { return a === b; }",
    "declare const a: unknown, b: any; a === b",
    "const err = context.Err(signal); err === context.Canceled; context.Cause(signal) !== context.DeadlineExceeded",
    "(result: { reason?: Error }) => result.reason === context.Canceled",
    "const Canceled = new Error(); try {} catch (error) { error === Canceled; context.Is(error, context.Canceled) }",
  ],
  faulty: [
    [
      'import { Interval } from "@gotime/civil"; declare const slots: Interval<Instant>[]; slots.includes(slots[0])',
      "compares Intervals as objects",
    ],
    ["try {} catch (error) { error === context.Canceled }", "write context.Is(error, context.Canceled)"],
    [
      'import { DeadlineExceeded as Late } from "@gotime/compat-go/context"; work.catch((e: Error) => Late !== e)',
      "context.DeadlineExceeded)",
    ],
    ["let err: unknown; try {} catch (x) { err = x } err === context.Canceled", "context.Is"],
    ["switch (signal.reason) { case context.Canceled: }", "context.Is"],
    ["t === u", "Equal Times need not be the same object: write a.Equal(b).", { fixed: "t.Equal(u)" }],
    ["d !== time.ZeroDuration", "write !a.Equal(b)", { fixed: "!d.Equal(time.ZeroDuration)" }],
    ["i == Instant.MAX", "write a.equals(b)", { fixed: "i.equals(Instant.MAX)" }],
    ["l != m && work", "write !a.equals(b)", { fixed: "!l.equals(m) && work" }],
    ["(await timer.C) === (work.then, u)", "Equal", { fixed: "(await timer.C).Equal((work.then, u))" }],
    ["(maybe ?? d) !== e", "Equal", { fixed: "!(maybe ?? d).Equal(e)" }],
    ["Object.is(t, u)", "Equal", { fixed: "t.Equal(u)" }],
    [
      "const same = <T extends time.Time>(a: T, b: Readonly<time.Time> & T) => a === b",
      "Times",
      { fixed: "const same = <T extends time.Time>(a: T, b: Readonly<time.Time> & T) => a.Equal(b)" },
    ],
    [
      "const a: Readonly<time.Time> = t; a === a.UTC()",
      "Times",
      { fixed: "const a: Readonly<time.Time> = t; a.Equal(a.UTC())" },
    ],
    ["day === CivilDate.MIN", "Equal CivilDates", { fixed: "day.equals(CivilDate.MIN)" }],
    ["maybe === d", "Durations"],
    ["d === maybe", "Durations"],
    ["times[0] === t", "Times"],
    ["const [first] = times; first === t", "Times"],
    ["t === /* the deadline */ u", "Times"],
    ['JSON.parse("1") === t', "Times"],
    ["switch (d) { case time.Second: case time.Minute: }", "switch on d.Nanoseconds()"],
    ["durations.includes(d)", "write some((item) => item.Equal(value))"],
    ["times.indexOf(t)", "write findIndex("],
    ["([i, j] as const).lastIndexOf(i)", "write findLastIndex((item) => item.equals(value))"],
    ["declare const list: time.Time[] | undefined; list?.includes(t)", "includes()"],
    ["new Map<time.Time, string>()", "use time.ToInstant(t).unixNano as the key"],
    ["const seen: Set<Instant> | undefined = new Set()", "use instant.unixNano as the key"],
    ["new Set(durations)", "use d.Nanoseconds() as the key"],
    ["new Map([[l, 1]])", "use d.toNanoseconds() as the key"],
    ["Map.groupBy(times, (each) => each.Truncate(time.Hour))", "as the key"],
    ["(counts: ReadonlyMap<time.Time, number>) => counts.get(t)", "as the key"],
    ["new Set<unknown>().add(d)", "as the key"],
    ["class Cache<K> extends Map<K, number> {} (cache: Cache<Instant>) => cache.has(i)", "as the key"],
  ],
});

test("a fix that null could break is not made without strictNullChecks", () => {
  expect(lint(["t === u", "t === null"], { strict: false })).toEqual([
    [{ rule: "gotime/no-identity-comparison", message: expect.any(String) }],
    [],
  ]);
});

import { describe } from "vitest";
import { testRule } from "../linting.ts";

describe("no-lost-cancel", () => {
  testRule("no-lost-cancel", {
    sound: [
      "const [ctx, cancel] = context.WithTimeout(signal, d); try { await time.Sleep(d, ctx); } finally { cancel(); }",
      "const make = () => context.WithCancel(signal); const pair = time.WithTimeout(signal, d)",
      "export const [ctx, cancel] = context.WithCancel(signal)",
      "const state = { ctx: signal, stop: () => {} }; [state.ctx, state.stop] = context.WithCancel(signal)",
      "const ctx = context.WithValue(signal, 'user', 1)",
    ],
    faulty: [
      ["const [ctx] = context.WithTimeout(signal, d)", "The cancel of WithTimeout() is never called"],
      ["const [ctx, cancel] = context.WithCancelCause(signal)", "WithCancelCause()"],
      ["await time.Sleep(d, time.WithDeadline(signal, t)[0])", "WithDeadline()"],
      ["let ctx, cancel; [ctx, cancel] = context.WithCancel(signal)", "WithCancel()"],
    ],
  });
});

describe("no-returned-channel", () => {
  testRule("no-returned-channel", {
    sound: [
      "function after() { return timer.C; } async function wait() { return await timer.C; }",
      "async function wait(): Promise<time.Time> { return timer.C; }",
      "async function make() { const get = () => timer.C; return { C: get() }; }",
    ],
    faulty: [
      ["async function after() { return timer.C; }", "the caller gets a Time, after the wait"],
      ["const after = async () => time.After(d)", "the caller gets a Time"],
    ],
  });
});

describe("no-truthy-receive", () => {
  const channel = (code) => `const c = time.MakeChan<boolean>(); ${code}`;
  testRule("no-truthy-receive", {
    sound: [
      "const [value, ok] = await c.Recv(); if (ok && value) {}",
      "if ((await c.Recv())[0] || c.TryRecv()) {}",
    ].map(channel),
    faulty: [
      [channel("if (await c.Recv()) {}"), "a pair, which is always true"],
      [channel("const got = await c.Recv(); while (!got) {}"), "a pair"],
    ],
  });
});

describe("no-truthy-time", () => {
  testRule("no-truthy-time", {
    sound: [
      "declare const unset: time.Time | undefined; if (!unset || t.IsZero()) {}",
      "if (times[0]) {}",
      "if (timer.C.TryRecv()) {}",
    ],
    faulty: [
      ["if (!t) {}", "test t.IsZero()"],
      ["const when = t || u", "test t.IsZero()"],
      ["function check(job: { deadline: time.Time }) { return job.deadline ? 1 : 0; }", "test t.IsZero()"],
    ],
  });
  testRule("no-coercion", {
    sound: ["const limit = maybe || d"],
    faulty: [
      ["function limit(timeout: time.Duration) { return timeout || d; }", "test d.IsZero()"],
      ["function limit(options: { timeout: time.Duration }) { return !options.timeout; }", "test d.IsZero()"],
    ],
  });
});

describe("no-location-identity", () => {
  testRule("no-location-identity", {
    sound: [
      "t.Location() === time.UTC; time.LoadLocation('Local') !== time.Local; t.Location() === u.Location()",
      "t.Location().String() === time.LoadLocation('Asia/Tokyo').String()",
    ],
    faulty: [
      ["t.Location() === time.LoadLocation('Asia/Tokyo')", "Each call of LoadLocation() makes a new Location"],
      ["const fixed = time.FixedZone('X', 0); fixed != t.Location()", "FixedZone()"],
    ],
  });
});

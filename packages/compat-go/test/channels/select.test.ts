import { getEventListeners } from "node:events";
import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";
import { expect, test, vi } from "vitest";
import { ms, virtualTime } from "../virtual-time.ts";

function cancelled([signal, cancel]) {
  cancel("enough");
  return signal;
}

test("takes the first case to be ready, and leaves nothing behind", async () => {
  const { clock, at } = virtualTime();
  const { signal } = new AbortController();
  const slow = time.After(ms(9));
  const cases = { slow, quick: time.After(ms(2)), signal, reply: new Promise(() => {}), off: undefined, nil: null };
  const { key, value } = await clock.Run(time.Select(cases));
  expect([key, at(value)]).toEqual(["quick", "2ms"]);
  expect([clock.Pending(), getEventListeners(signal, "abort")]).toEqual([0, []]);
  expect(at(await clock.Run(slow))).toBe("9ms");
});

test("takes one value when two channels fire together", async () => {
  const { clock } = virtualTime();
  const cases = { a: time.After(ms(1)), b: time.After(ms(1)) };
  const selected = time.Select(cases);
  await clock.Advance(ms(5));
  const { key } = await selected;
  expect(cases[key].TryRecv()).toBeUndefined();
  expect(cases[key === "a" ? "b" : "a"].TryRecv()).toBeDefined();
});

test("takes one value from a channel that is named twice", async () => {
  const { clock, at } = virtualTime();
  const c = time.Tick(ms(1));
  const selected = time.Select({ a: c, b: c });
  await clock.Advance(ms(2));
  expect([at((await selected).value), at(c.TryRecv())]).toEqual(["1ms", "2ms"]);
});

test("picks evenly among ready cases, a promise that has just settled included", async () => {
  virtualTime();
  const counts = { channel: 0, signal: 0, promise: 0 };
  for (let i = 0; i < 3000; i++) {
    const channel = time.After(ms(0));
    const { key } = await time.Select({ channel, signal: AbortSignal.abort(), promise: Promise.resolve() });
    counts[key]++;
    expect(channel.TryRecv() === undefined).toBe(key === "channel");
  }
  // Eleven standard deviations below the mean.
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(700);
});

test("picks evenly among promises that have just settled", async () => {
  let firsts = 0;
  for (let i = 0; i < 1000; i++) {
    if ((await time.Select({ first: Promise.resolve(), second: Promise.resolve() })).key === "first") firsts++;
  }
  expect(Math.abs(firsts - 500)).toBeLessThan(170);
});

test("gives an abort as a result, with its reason", async () => {
  const { clock } = virtualTime();
  const controller = new AbortController();
  time.AfterFunc(ms(1), () => controller.abort("enough"));
  const cases = { done: controller.signal, late: time.After(time.Hour) };
  expect(await clock.Run(time.Select(cases))).toEqual({ key: "done", value: "enough" });
  expect(await time.Select(cases)).toEqual({ key: "done", value: "enough" });
});

test("gives a promise's result, to every Select that waits for it", async () => {
  const { clock } = virtualTime();
  const reply = time.Sleep(ms(1)).then(() => 7);
  const results = await clock.Run(Promise.all([time.Select({ a: reply }), time.Select({ b: reply })]));
  expect(results).toEqual([
    { key: "a", value: 7 },
    { key: "b", value: 7 },
  ]);
});

test("rejects only if it picks the rejected promise", async () => {
  const { clock } = virtualTime();
  const reply = time.Sleep(ms(5)).then(() => Promise.reject(new Error("refused")));
  expect((await clock.Run(time.Select({ reply, timeout: time.After(ms(1)) }))).key).toBe("timeout");
  await expect(clock.Run(time.Select({ reply }))).rejects.toThrow("refused");
  await expect(time.Select({ reply })).rejects.toThrow("refused");
});

test("with no cases waits for ever", async () => {
  const { clock } = virtualTime();
  await expect(clock.Run(time.Select({}))).rejects.toThrow("deadlock");
});

test.each([
  ["the host's signal", () => AbortSignal.abort("enough")],
  ["a context", () => cancelled(context.WithCancelCause(undefined))],
  ["the child of an aborted signal", () => context.WithCancel(AbortSignal.abort("enough"))[0]],
])("%s that has aborted already is ready at once", async (_, abortedSignal) => {
  const { clock, at } = virtualTime();
  const cases = { done: abortedSignal(), late: time.After(time.Hour) };
  const expected = { key: "done", value: "enough" };
  expect(time.TrySelect(cases)).toEqual(expected);
  expect(await clock.Run(time.Select(cases))).toEqual(expected);
  expect(await clock.Run(time.Select({ ...cases, reply: new Promise(() => {}) }))).toEqual(expected);
  expect(at()).toBe("0s");
});

test("a channel or a send case is no set of cases, but an object with no prototype is", () => {
  const c = time.MakeChan(1);
  for (const cases of [c, c.SendCase(1), [c]]) expect(() => time.TrySelect(cases)).toThrow("cases must be an object");
  expect(time.TrySelect(Object.assign(Object.create(null), { sent: c.SendCase(1) })).key).toBe("sent");
});

test("an iterator that has ended is not asked again", async () => {
  const iterator = { next: vi.fn(async () => ({ done: true })) };
  for (let i = 0; i < 3; i++) expect(await time.Select({ iterator })).toEqual({ key: "iterator", ok: false });
  expect(iterator.next).toHaveBeenCalledOnce();
});

test("a thenable gets one reaction, however many Selects it loses", async () => {
  // biome-ignore lint/suspicious/noThenProperty: it stands for a promise
  const reply = { then: vi.fn() };
  for (let i = 0; i < 3; i++) await time.Select({ reply, done: AbortSignal.abort() });
  expect(reply.then).toHaveBeenCalledOnce();
});

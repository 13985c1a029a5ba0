import { getEventListeners } from "node:events";
import * as time from "@gotime/compat-go";
import { expect, test } from "vitest";
import { ms, virtualTime } from "../virtual-time.ts";

const CLOSED = [undefined, false];

test("an unbuffered send waits for its receiver", async () => {
  const { clock, at } = virtualTime();
  const c = time.MakeChan();
  const sentAt = c.Send("a").then(() => at());
  await clock.Advance(ms(5));
  expect([c.Len(), c.Cap()]).toEqual([0, 0]);
  expect(await c.Recv()).toEqual(["a", true]);
  expect(await sentAt).toBe("5ms");
  await expect(clock.Run(c.Recv())).rejects.toThrow("deadlock");
});

test("a buffer takes its capacity at once, and waiting senders move up in their order", async () => {
  const { clock } = virtualTime();
  const c = time.MakeChan(2n);
  const sent = [];
  for (const n of [1, 2, 3, 4]) c.Send(n).then(() => sent.push(n));
  await clock.Advance(ms(0));
  expect([sent, c.Len(), c.Cap()]).toEqual([[1, 2], 2, 2]);
  expect([await c.Recv(), c.Len()]).toEqual([[1, true], 2]);
  await clock.Advance(ms(0));
  expect(sent).toEqual([1, 2, 3]);
  expect((await Promise.all([c.Recv(), c.Recv(), c.Recv()])).map(([n]) => n)).toEqual([2, 3, 4]);
});

test("receivers and Selects are served in the order that they came", async () => {
  const c = time.MakeChan();
  const waits = [c.Recv(), time.Select({ c, reply: new Promise(() => {}) }), c.Recv()];
  for (const n of [1, 2, 3]) await c.Send(n);
  expect(await Promise.all(waits)).toEqual([[1, true], { key: "c", value: 2, ok: true }, [3, true]]);
});

test("Close keeps what is buffered, fails waiting senders, and has Go's panics", async () => {
  const c = time.MakeChan(1);
  await c.Send(1);
  const waiting = c.Send(2);
  c.Close();
  await expect(waiting).rejects.toThrow(new Error("send on closed channel"));
  await expect(c.Send(3)).rejects.toThrow(new Error("send on closed channel"));
  expect(() => c.Close()).toThrow(new Error("close of closed channel"));
  expect([await c.Recv(), await c.Recv(), await c.Recv()]).toEqual([[1, true], CLOSED, CLOSED]);
});

test("Close, passed as a value, wakes any number of receivers", async () => {
  const c = time.MakeChan();
  const waits = Array.from({ length: 50_000 }, () => c.Recv());
  await Promise.resolve().finally(c.Close);
  expect(new Set((await Promise.all(waits)).map(([, ok]) => ok))).toEqual(new Set([false]));
});

test("an aborted wait leaves the queue, and neither sends nor takes", async () => {
  const c = time.MakeChan();
  const controller = new AbortController();
  const sends = [c.Send(1), c.Send(2, controller.signal), c.Send(3)];
  controller.abort("enough");
  await expect(sends[1]).rejects.toBe("enough");
  await expect(c.Recv(controller.signal)).rejects.toBe("enough");
  expect([(await c.Recv())[0], (await c.Recv())[0], time.TrySelect({ c })]).toEqual([1, 3, undefined]);

  const second = new AbortController();
  const received = c.Recv(second.signal);
  second.abort("enough");
  await expect(received).rejects.toBe("enough");
  expect(time.TrySelect({ sent: c.SendCase(4) })).toBeUndefined();
});

test("an abort just after the hand-over does not lose the value", async () => {
  const c = time.MakeChan();
  const controller = new AbortController();
  const received = c.Recv(controller.signal);
  const sent = c.Send(1, controller.signal);
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  controller.abort();
  expect(await Promise.all([received, sent])).toEqual([[1, true], undefined]);
});

test("a range ends at Close, and a break leaves the rest", async () => {
  const c = time.MakeChan(3);
  for (const n of [1, 2, 3]) await c.Send(n);
  const seen = [];
  for await (const n of c) if (seen.push(n) === 1) break;
  expect(c.Len()).toBe(2);
  c.Close();
  for await (const n of c) seen.push(n);
  expect(seen).toEqual([1, 2, 3]);
});

test.each([undefined, null, new Promise(() => {}), time.After(time.Hour)].map((value) => ({ value })))(
  "$value arrives as it is, never awaited",
  async ({ value }) => {
    const c = time.MakeChan(3);
    for (let i = 0; i < 3; i++) await c.Send(value);
    c.Close();
    const seen = [(await c.Recv())[0], (await time.Select({ c })).value];
    for await (const each of c) seen.push(each);
    expect(seen.map((each) => each === value)).toEqual([true, true, true]);
  },
);

test("a channel is no promise, so an async function can return it", async () => {
  const c = time.MakeChan();
  expect(await (async () => c)()).toBe(c);
});

test("a size is an integer from zero up, and costs nothing until it is used", () => {
  expect(time.MakeChan(Number.MAX_SAFE_INTEGER).Cap()).toBe(Number.MAX_SAFE_INTEGER);
  for (const size of [-1, 2 ** 53, Infinity]) {
    expect(() => time.MakeChan(size)).toThrow(new RangeError("makechan: size out of range"));
  }
  for (const size of [1.5, NaN, "1", null]) expect(() => time.MakeChan(size)).toThrow("size must be an integer");
});

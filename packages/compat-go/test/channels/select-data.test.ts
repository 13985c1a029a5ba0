import { Readable } from "node:stream";
import * as time from "@gotime/compat-go";
import { describe, expect, test, vi } from "vitest";
import { ms, virtualTime } from "../virtual-time.ts";

describe("data channels as cases", () => {
  test("only a receive has ok", async () => {
    const c = time.MakeChan(1);
    expect(await time.Select({ sent: c.SendCase(7), c })).toStrictEqual({ key: "sent", value: undefined });
    expect(await time.Select({ sent: c.SendCase(8), c })).toStrictEqual({ key: "c", value: 7, ok: true });
    c.Close();
    expect(await time.Select({ c })).toStrictEqual({ key: "c", value: undefined, ok: false });
    expect(Object.keys(await time.Select({ due: time.After(ms(0)) }))).toEqual(["key", "value"]);
  });

  test("a Select does not meet itself, and two that meet each take one case", async () => {
    const { clock } = virtualTime();
    const c = time.MakeChan();
    const first = time.Select({ sent: c.SendCase("first"), got: c });
    await expect(clock.Run(first)).rejects.toThrow("deadlock");
    const both = await Promise.all([first, time.Select({ sent: c.SendCase("second"), got: c })]);
    const receiver = both.findIndex(({ key }) => key === "got");
    expect([both[receiver].value, both[1 - receiver].key]).toEqual([["second", "first"][receiver], "sent"]);
    expect(time.TrySelect({ sent: c.SendCase(0), got: c })).toBeUndefined();
  });

  test("cases that lose have no effect, even within the same turn", async () => {
    const [a, b, out] = [time.MakeChan(1), time.MakeChan(1), time.MakeChan()];
    const selected = time.Select({ a, b, sent: out.SendCase(0) });
    a.Send(1);
    b.Send(2);
    expect([a.Len(), b.Len(), time.TrySelect({ out })]).toEqual([0, 1, undefined]);
    expect(await selected).toEqual({ key: "a", value: 1, ok: true });
  });

  test("a send on a closed channel panics, whether it waits or not", async () => {
    const c = time.MakeChan();
    const waiting = time.Select({ sent: c.SendCase(1) });
    c.Close();
    await expect(waiting).rejects.toThrow("send on closed channel");
    await expect(time.Select({ sent: c.SendCase(1) })).rejects.toThrow("send on closed channel");
    expect(() => time.TrySelect({ sent: c.SendCase(1) })).toThrow("send on closed channel");
  });

  test("TrySelect picks evenly among channels, timers and signals", () => {
    const c = time.MakeChan(3000);
    const counts = { sent: 0, due: 0, done: 0 };
    const done = AbortSignal.abort();
    for (let i = 0; i < 3000; i++) counts[time.TrySelect({ sent: c.SendCase(i), due: time.After(ms(0)), done }).key]++;
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(700);
    expect(c.Len()).toBe(counts.sent);
    expect([time.TrySelect({}), time.TrySelect({ off: undefined, late: time.After(time.Hour) })]).toEqual([
      undefined,
      undefined,
    ]);
  });
});

describe("async iterators as cases", () => {
  async function* slowly(count, pause) {
    for (let n = 1; n <= count; n++) {
      await time.Sleep(pause);
      yield n;
    }
  }

  test("all six values arrive between the ticks", async () => {
    const { clock } = virtualTime();
    const cases = { v: slowly(6, ms(70)), tick: time.Tick(ms(100)) };
    const seen = [];
    async function loop() {
      for (let each = await time.Select(cases); each.ok !== false; each = await time.Select(cases)) {
        seen.push(each.key === "v" ? each.value : "tick");
      }
    }
    await clock.Run(loop());
    expect(seen).toEqual([1, "tick", 2, "tick", 3, 4, "tick", 5, "tick", 6]);
  });

  test("a value that comes after its Select has ended waits for the next, and none is read ahead", async () => {
    const { clock } = virtualTime();
    const v = slowly(9, ms(10));
    const next = vi.spyOn(v, "next");
    expect((await clock.Run(time.Select({ v, timeout: time.After(ms(1)) }))).key).toBe("timeout");
    await clock.Advance(time.Hour);
    expect(await time.Select({ v })).toEqual({ key: "v", value: 1, ok: true });
    await clock.Advance(time.Hour);
    expect(next).toHaveBeenCalledOnce();
  });

  test("each value goes to one Select, and the end to all", async () => {
    const { clock } = virtualTime();
    const v = slowly(2, ms(1));
    const results = await clock.Run(Promise.all([1, 2, 3, 4].map(() => time.Select({ v }))));
    expect(results.map(({ value, ok }) => `${value} ${ok}`)).toEqual([
      "1 true",
      "2 true",
      "undefined false",
      "undefined false",
    ]);
    expect((await time.Select({ v })).ok).toBe(false);
  });

  test("an error waits like a value, and is thrown once", async () => {
    const { clock } = virtualTime();
    async function* failing() {
      yield* slowly(0);
      await time.Sleep(ms(5));
      throw new Error("broken");
    }
    const v = failing();
    await clock.Run(time.Select({ v, timeout: time.After(ms(1)) }));
    await clock.Advance(time.Second);
    await expect(time.Select({ v })).rejects.toThrow("broken");
    expect((await time.Select({ v })).ok).toBe(false);
  });

  test("a case that is always ready does not shut out a stream", async () => {
    const chunks = Readable.from(["a", "b"])[Symbol.asyncIterator]();
    const always = AbortSignal.abort();
    const seen = [];
    while (seen.length < 3) {
      const { key, value } = await time.Select({ always, chunks });
      if (key === "chunks") seen.push(value);
    }
    expect(seen).toEqual(["a", "b", undefined]);
  });

  test("what has then is a promise, whatever else it is", async () => {
    const query = Object.assign(Promise.resolve(7), { next: vi.fn(), aborted: true });
    expect(await time.Select({ query })).toStrictEqual({ key: "query", value: 7 });
    expect(query.next).not.toHaveBeenCalled();
  });
});

test.each([
  [() => time.Select(time.MakeChan()), "cases must be an object such as { tick: ticker.C }, got Chan object"],
  [() => time.Select({ lines: Readable.from([]) }), "lines must be an async iterator (call [Symbol.asyncIterator]()"],
  [() => time.Select({ v: { next() {} } }), "what next() gives must be an object such as { value, done }"],
  [() => time.Select({ n: 5 }), "n must be a channel (timer.C), an AbortSignal or a promise, got 5"],
  [() => time.TrySelect({ reply: Promise.resolve() }), "a promise or an iterator needs Select), got Promise"],
  [() => time.TrySelect({ v: (async function* () {})() }), "a promise or an iterator needs Select"],
  [() => time.MakeChan(1).Send(1, {}), "signal must be an AbortSignal or undefined"],
])("a caller in plain JavaScript is told what to write instead: %#", async (call, message) => {
  await expect(async () => call()).rejects.toThrow(message);
});

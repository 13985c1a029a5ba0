// Where Go leaves the outcome open, these still hold.

import { getEventListeners } from "node:events";
import * as time from "@gotime/compat-go";
import { UseVirtualClock } from "@gotime/compat-go/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ms } from "../virtual-time.ts";

const SETTINGS = { seed: 1, numRuns: 150 };
const ascending = (a, b) => a - b;

/** Whole milliseconds, so that timers tie all the time. */
const attempt = fc.record({
  kind: fc.constantFrom("Send", "Recv", "Select", "Select", "TrySelect"),
  sends: fc.array(fc.nat(2), { maxLength: 2 }),
  receives: fc.array(fc.nat(2), { maxLength: 2 }),
  pause: fc.nat(2),
  patience: fc.nat(3),
  withPromise: fc.boolean(),
});

/** Makes one attempt, and notes by channel the values that it was told went in or came out. */
async function make({ kind, sends, receives, pause, patience, withPromise }, { channels, root, nextValue }) {
  await time.Sleep(ms(pause));
  const [signal, cancel] = time.WithTimeout(root, ms(patience));
  const { chan, sent, received } = channels[sends[0] ?? 0];
  const cases = {};
  const notes = {};
  for (const [i, { chan, sent }] of sends.map((index) => channels[index]).entries()) {
    const value = nextValue();
    cases[`send ${i}`] = chan.SendCase(value);
    notes[`send ${i}`] = () => sent.push(value);
  }
  for (const [i, { chan, received }] of receives.map((index) => channels[index]).entries()) {
    cases[`receive ${i}`] = chan;
    notes[`receive ${i}`] = ({ value, ok }) => ok && received.push(value);
  }
  try {
    if (kind === "Send") {
      const value = nextValue();
      await chan.Send(value, signal);
      sent.push(value);
    } else if (kind === "Recv") {
      const [value, ok] = await chan.Recv(signal);
      if (ok) received.push(value);
    } else {
      const others = { signal, timer: time.After(ms(2)), promise: withPromise ? time.Sleep(ms(1)) : undefined };
      const selected = kind === "Select" ? await time.Select({ ...cases, ...others }) : time.TrySelect(cases);
      notes[selected?.key]?.(selected);
    }
  } catch (error) {
    if (error !== signal.reason && error.message !== "send on closed channel") throw error;
  }
  cancel();
}

test("whatever meets, loses, aborts or closes, each value that was sent comes out once, and no other", async () => {
  let total = 0;
  const workers = fc.array(fc.array(attempt, { maxLength: 8 }), { minLength: 2, maxLength: 8 });
  const property = fc.asyncProperty(workers, fc.nat(2), fc.nat(20), async (workers, capacity, closeAt) => {
    using clock = UseVirtualClock();
    const channels = [0, 0, capacity].map((size) => ({ chan: time.MakeChan(size), sent: [], received: [] }));
    let count = 0;
    const world = { channels, root: new AbortController().signal, nextValue: () => count++ };
    time.AfterFunc(ms(closeAt), channels[closeAt % 3].chan.Close);
    for (const attempts of workers)
      attempts.reduce((last, each) => last.then(() => make(each, world)), time.Sleep(ms(0)));
    await clock.Advance(time.Second);

    for (const { chan, sent, received } of channels) {
      while (chan.Len() > 0) received.push((await chan.Recv())[0]);
      expect(time.TrySelect({ chan })?.ok, "a sender was left behind").not.toBe(true);
      expect(received.sort(ascending)).toEqual(sent.sort(ascending));
      total += sent.length;
    }
    expect([clock.Pending(), getEventListeners(world.root, "abort")]).toEqual([0, []]);
  });
  await fc.assert(property, SETTINGS);
  expect(total).toBeGreaterThan(200);
});

test("readers that keep giving up still get each value of an iterator or a channel once, in order", async () => {
  const pauses = fc.array(fc.nat(3), { minLength: 1, maxLength: 12 });
  const patiences = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(pauses, patiences, fc.option(fc.nat(2)), async (pauses, patiences, capacity) => {
    using clock = UseVirtualClock();
    async function* values() {
      for (const [n, pause] of pauses.entries()) yield time.Sleep(ms(pause)).then(() => n);
    }
    async function fill(chan) {
      for await (const n of values()) await chan.Send(n);
      chan.Close();
    }
    const source = capacity === null ? values() : time.MakeChan(capacity);
    if (capacity !== null) fill(source);

    async function read(patience) {
      const seen = [];
      for (;;) {
        const { key, value, ok } = await time.Select({ source, timeout: time.After(ms(patience)) });
        if (ok === false) return seen;
        if (key === "source") seen.push(value);
        else await time.Sleep(ms(patience));
      }
    }
    const shares = await clock.Run(Promise.all(patiences.map(read)));
    for (const share of shares) expect(share).toEqual(share.toSorted(ascending));
    expect(shares.flat().sort(ascending)).toEqual([...pauses.keys()]);
  });
  await fc.assert(property, SETTINGS);
});

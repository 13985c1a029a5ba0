// While code runs without a pause, deadlines pass and no timeout of the host fires.

import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";
import { afterEach, expect, test, vi } from "vitest";
import { ms } from "../virtual-time.ts";

afterEach(() => vi.restoreAllMocks());

function stall(duration) {
  const start = time.Now();
  while (time.Since(start).Less(duration));
}

/** Holds back the host's timeouts. The result stalls for 30 ms, and then runs them latest first. */
function holdTimeouts() {
  let now = performance.now();
  const timeouts = [];
  vi.spyOn(performance, "now").mockImplementation(() => now);
  vi.spyOn(globalThis, "setTimeout").mockImplementation((callback, delay) => void timeouts.push({ callback, delay }));
  return () => {
    now += 30;
    for (const { callback } of timeouts.sort((a, b) => b.delay - a.delay).splice(0)) callback();
  };
}

test("a deadline that has passed is a timeout with its own cause, though cancel comes before the event loop turns", () => {
  const cause = new Error("too slow");
  const [signal, cancel] = context.WithTimeoutCause(undefined, ms(2), cause);
  stall(ms(3));
  cancel();
  expect(context.Err(signal)).toBe(context.DeadlineExceeded);
  expect(context.Cause(signal)).toBe(cause);
});

test("a child that is cancelled after its parent's deadline has timed out", () => {
  const [parent] = context.WithTimeout(undefined, ms(2));
  const [child, cancel] = context.WithCancel(parent);
  stall(ms(3));
  cancel();
  expect(context.Err(child)).toBe(context.DeadlineExceeded);
  expect(context.Err(parent)).toBe(context.DeadlineExceeded);
});

test("a child whose deadline has passed has timed out, though its parent is cancelled first", () => {
  const [parent, cancel] = context.WithCancel(undefined);
  const [child] = context.WithTimeout(parent, ms(2));
  stall(ms(3));
  cancel();
  expect(context.Err(parent)).toBe(context.Canceled);
  expect(context.Err(child)).toBe(context.DeadlineExceeded);
});

test.each([
  ["a timer", (duration) => time.After(duration)],
  ["a context", (duration) => context.WithTimeout(undefined, duration)[0]],
])("Select picks %s that fell due first, and leaves the later timer its value", async (_, dueAfter) => {
  const runLatestFirst = holdTimeouts();
  const late = time.After(ms(20));
  const selected = time.Select({ late, early: dueAfter(ms(10)) });
  runLatestFirst();
  expect((await selected).key).toBe("early");
  expect(late.TryRecv()).toBeDefined();
});

test("a child has the cause of its parent's earlier deadline, though the host runs its own timeout first", () => {
  const runLatestFirst = holdTimeouts();
  const [parent] = context.WithTimeoutCause(undefined, ms(10), "parent");
  const [child] = context.WithTimeoutCause(parent, ms(20), "child");
  runLatestFirst();
  expect([parent.reason, child.reason]).toEqual(["parent", "parent"]);
});

test.each([
  ["Sleep", (signal) => time.Sleep(ms(10), signal)],
  ["Recv", (signal) => time.After(ms(10)).Recv(signal)],
])("%s that was due before its context's deadline ends well, whoever notices the deadline", async (_, wait) => {
  for (const notice of [(signal) => context.Err(signal), (_, cancel) => cancel()]) {
    const [signal, cancel] = context.WithTimeout(undefined, ms(200));
    const waiting = wait(signal);
    stall(ms(210));
    notice(signal, cancel);
    expect(signal.aborted).toBe(true);
    await waiting;
  }
});

test("a Sleep that was due after its context's deadline rejects", async () => {
  const [signal] = context.WithTimeout(undefined, ms(2));
  const waiting = time.Sleep(ms(4), signal);
  stall(ms(6));
  context.Err(signal);
  await expect(waiting).rejects.toThrow("context deadline exceeded");
});

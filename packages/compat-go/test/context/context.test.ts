import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners, once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";
import { describe, expect, test, vi } from "vitest";
import { ms, virtualTime } from "../virtual-time.ts";

const { Background, Canceled, DeadlineExceeded } = context;

function expectEnding(signal, err, cause = err) {
  expect(context.Err(signal)).toBe(err);
  expect(context.Cause(signal)).toBe(cause);
}

test("the errors have Go's texts, and the timeouts are those of time", () => {
  expect([Canceled.message, DeadlineExceeded.message]).toEqual(["context canceled", "context deadline exceeded"]);
  expect([context.WithTimeout, context.WithDeadline]).toEqual([time.WithTimeout, time.WithDeadline]);
});

test("Background, like no signal at all, has no error and no deadline", () => {
  for (const signal of [Background(), undefined]) {
    expectEnding(signal, undefined);
    expect(context.Deadline(signal)).toBeUndefined();
  }
});

test("cancel ends the children, spares the parent, lets go of it, and takes no cause", () => {
  const parent = Background();
  const [ctx, cancel] = context.WithCancel(parent);
  const [child] = context.WithTimeout(ctx, time.Hour);
  cancel(new Error("no cause"));
  expectEnding(ctx, Canceled);
  expectEnding(child, Canceled);
  expect([parent.aborted, getEventListeners(parent, "abort")]).toEqual([false, []]);
});

test("the first cause reaches all below, and Err is Canceled even if that is a timeout", () => {
  const [ctx, cancel] = context.WithCancelCause(Background());
  const [child] = context.WithCancel(ctx);
  cancel(DeadlineExceeded);
  cancel(new Error("too late"));
  for (const signal of [ctx, child, context.WithCancel(child)[0]]) expectEnding(signal, Canceled, DeadlineExceeded);
});

test.each([undefined, null])("a cause of %s is none", (cause) => {
  const [ctx, cancel] = context.WithCancelCause(Background());
  cancel(cause);
  expectEnding(ctx, Canceled);
});

test("Deadline is the earliest above, and a parent's timeout is its children's", async () => {
  const { clock, start, at } = virtualTime();
  const [parent] = context.WithTimeout(Background(), ms(10));
  const [between] = context.WithCancel(parent);
  const [later] = context.WithDeadline(between, time.MaxTime);
  const [sooner] = context.WithDeadline(between, start.Add(ms(4)));
  expect([parent, between, later, sooner].map((ctx) => at(context.Deadline(ctx))).join()).toBe("10ms,10ms,10ms,4ms");
  expect(context.Deadline(context.WithDeadline(undefined, time.MaxTime)[0])).toBe(time.MaxTime);
  await clock.Advance(ms(10));
  expectEnding(later, DeadlineExceeded);
});

test("when the machine sleeps past a deadline it is late, and Round(0) shows that", async () => {
  const { clock, start } = virtualTime();
  const [ctx] = context.WithDeadline(Background(), start.Add(time.Hour));
  clock.StepWall(time.Hour.Mul(8));
  await clock.Advance(time.Minute);
  const deadline = context.Deadline(ctx);
  expect([ctx.aborted, time.Now().After(deadline), time.Now().After(deadline.Round(ms(0)))]).toEqual([
    false,
    false,
    true,
  ]);
});

test("signals that gotime did not make are judged by their reason", async () => {
  const timeout = AbortSignal.timeout(1);
  const [child] = context.WithCancel(timeout);
  const any = AbortSignal.any([timeout]);
  await once(timeout, "abort");
  for (const signal of [timeout, child, any]) expectEnding(signal, DeadlineExceeded, timeout.reason);
  expectEnding(AbortSignal.abort("why"), Canceled, "why");
  expect(context.Deadline(timeout)).toBeUndefined();
});

describe("Is", () => {
  const verdicts = (error) => [context.Is(error, Canceled), context.Is(error, DeadlineExceeded)];

  test("sees a timeout through the AbortError of Node's timers", async () => {
    const [signal] = context.WithTimeout(Background(), ms(1));
    const error = await delay(1e6, 0, { signal }).catch((error) => error);
    expect([error.name, ...verdicts(error)]).toEqual(["AbortError", false, true]);
  });

  test("sees a cancel there, and its cause", async () => {
    const [signal, cancel] = context.WithCancelCause(Background());
    const cause = new Error("shutting down");
    cancel(cause);
    const error = await delay(1e6, 0, { signal }).catch((error) => error);
    expect([...verdicts(error), context.Is(error, cause)]).toEqual([true, false, true]);
  });

  test("follows causes and AggregateErrors, in a circle too", () => {
    const wrapped = new Error("outer", { cause: new Error("inner", { cause: AbortSignal.abort().reason }) });
    expect(verdicts(wrapped)).toEqual([true, false]);
    expect(verdicts(new AggregateError([wrapped, DeadlineExceeded]))).toEqual([true, true]);
    const circle = new Error("circle");
    circle.cause = circle;
    expect(verdicts(circle)).toEqual([false, false]);
  });

  test("is false of what only looks alike", () => {
    const ofALibrary = Object.assign(new Error("slow"), { name: "TimeoutError" });
    for (const other of [undefined, null, "context canceled", new Error("context canceled"), ofALibrary]) {
      expect(verdicts(other)).toEqual([false, false]);
    }
  });
});

describe("AfterFunc", () => {
  test("calls back once, after the abort has returned, in its creator's async context", async () => {
    const storage = new AsyncLocalStorage();
    const [ctx, cancel] = context.WithCancel(Background());
    const f = vi.fn(() => storage.getStore());
    const stop = storage.run("creator", () => context.AfterFunc(ctx, f));
    storage.run("canceller", cancel);
    expect([f.mock.calls, stop()]).toEqual([[], false]);
    await delay(0);
    expect([f.mock.calls, f.mock.results[0].value, getEventListeners(ctx, "abort")]).toEqual([[[]], "creator", []]);
  });

  test("calls back for a signal that has aborted, and not once stopped", async () => {
    const [called, stopped] = [vi.fn(), vi.fn()];
    context.AfterFunc(AbortSignal.abort(), called);
    const [ctx, cancel] = context.WithCancel(Background());
    const stop = context.AfterFunc(ctx, stopped);
    expect([stop(), stop(), getEventListeners(ctx, "abort")]).toEqual([true, false, []]);
    cancel();
    await delay(0);
    expect([called.mock.calls.length, stopped.mock.calls.length]).toEqual([1, 0]);
  });
});

test.each([
  [() => context.WithCancel(context.Background), "parent must be an AbortSignal or undefined"],
  [() => context.Err(context.WithCancel(undefined)), "signal must be an AbortSignal or undefined, got Array object"],
  [() => context.Cause(new AbortController()), "signal must be an AbortSignal or undefined, got AbortController"],
  [() => context.Deadline(null), "signal must be an AbortSignal or undefined, got null"],
  [() => context.AfterFunc(() => {}), "signal must be an AbortSignal"],
  [() => context.AfterFunc(Background()), "f must be a function"],
])("a caller in plain JavaScript is told what to write instead: %#", (call, message) => {
  expect(call).toThrow(message);
});

test("thousands of contexts that cancel each other all end with a plain parent", () => {
  const parent = new AbortController();
  const signals = Array.from({ length: 5000 }).flatMap(() => {
    const [first] = context.WithCancel(parent.signal);
    const [second, cancel] = context.WithCancel(parent.signal);
    first.addEventListener("abort", cancel);
    return [first, second];
  });
  parent.abort("shutdown");
  expect(signals.filter((signal) => signal.reason !== "shutdown")).toEqual([]);
});

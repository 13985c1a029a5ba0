import { setTimeout as delay } from "node:timers/promises";
import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";
import { describe, expect, test } from "vitest";
import { ms } from "../virtual-time.ts";

const { Background, Canceled, DeadlineExceeded, Value, WithValue } = context;

describe("values", () => {
  test("every derived context keeps them, and the nearest wins", () => {
    const key = {};
    const outer = WithValue(WithValue(Background(), key, "outer"), NaN, "nan");
    const [timed, cancel] = context.WithTimeout(outer, time.Hour);
    const inner = WithValue(context.WithoutCancel(timed), key, undefined);
    cancel();
    expect([outer, timed, inner].map((ctx) => [Value(ctx, key), Value(ctx, NaN), Value(ctx, {})])).toEqual([
      ["outer", "nan", undefined],
      ["outer", "nan", undefined],
      [undefined, "nan", undefined],
    ]);
    expect(inner.aborted).toBe(false);
    expect(Value(WithValue(timed, "late", 1), key)).toBe("outer");
    expect(() => WithValue(outer, undefined, 1)).toThrow(new TypeError("nil key"));
  });

  test("a context with a value ends as its parent does, and wakes those who wait", async () => {
    const [parent, cancel] = context.WithTimeoutCause(undefined, ms(5), "slow");
    const ctx = WithValue(parent, "key", 1);
    expect(context.Deadline(ctx)).toBe(context.Deadline(parent));
    await expect(time.Sleep(time.Hour, ctx)).rejects.toBe("slow");
    expect([ctx.aborted, context.Err(ctx), context.Cause(ctx)]).toEqual([true, DeadlineExceeded, "slow"]);
    cancel();
  });

  test("a chain of 20,000 ends with its plain parent", () => {
    const parent = new AbortController();
    let ctx = WithValue(parent.signal, "first", 1);
    for (let depth = 0; depth < 20_000; depth++)
      ctx = depth % 1000 === 999 ? context.WithCancel(ctx)[0] : WithValue(ctx, depth, depth);
    parent.abort("stop");
    expect([ctx.reason, Value(ctx, "first"), Value(ctx, 19_998)]).toEqual(["stop", 1, 19_998]);
  });
});

describe("a deadline's cause", () => {
  test("is a timeout in the error of one of Node's APIs, and through AbortSignal.any", async () => {
    const cause = new Error("too slow");
    const [signal] = context.WithTimeoutCause(undefined, ms(1), cause);
    const joined = AbortSignal.any([signal]);
    const error = await delay(60_000, undefined, { signal }).catch((reason) => reason);
    expect([Canceled, DeadlineExceeded, cause].map((target) => context.Is(error, target))).toEqual([false, true, true]);
    expect([context.Err(joined), context.Cause(joined)]).toEqual([DeadlineExceeded, cause]);
    // As in Go, the cause itself is only what it is.
    expect(context.Is(cause, DeadlineExceeded)).toBe(false);

    const [cancelled, cancel] = context.WithCancelCause(undefined);
    cancel(cause);
    expect([context.Err(AbortSignal.any([cancelled])), context.Err(joined)]).toEqual([Canceled, DeadlineExceeded]);
  });

  test("comes after a Sleep that was due first, also through AbortSignal.any", async () => {
    const [signal] = context.WithTimeout(undefined, ms(100));
    const sleeping = time.Sleep(ms(1), AbortSignal.any([signal]));
    while (!context.Err(signal));
    await expect(sleeping).resolves.toBeUndefined();
  });
});

test("a value leaves alone the listeners of a signal that the program joined to the context", () => {
  const request = new AbortController();
  const [ctx, cancel] = context.WithCancel(undefined);
  const withValue = context.WithValue(ctx, "key", 1);
  const joined = AbortSignal.any([request.signal, ctx]);
  const heard = [];
  joined.addEventListener("abort", cancel);
  joined.addEventListener("abort", () => heard.push("second"));
  request.abort();
  expect([heard, withValue.aborted]).toEqual([["second"], true]);
});

test("a controller that is aborted with the cause of some deadline is cancelled", () => {
  const cause = new Error("too slow");
  const [ctx] = context.WithTimeoutCause(undefined, time.ZeroDuration, cause);
  const controller = new AbortController();
  controller.abort(cause);
  expect(context.Err(controller.signal)).toBe(context.Canceled);
  expect(context.Err(ctx)).toBe(context.DeadlineExceeded);
});

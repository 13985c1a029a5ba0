// The jobs of capped-heap.mjs that concern contexts.

import { getEventListeners } from "node:events";
import { setImmediate, setTimeout } from "node:timers/promises";
import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";

const DEPTH = 20_000;
const cause = new Error("too slow");

/** Each gives a signal, and its `cancel` if it has one. Every deadline is earlier than its parent's. */
const KINDS = {
  WithCancel: (parent) => context.WithCancel(parent),
  WithCancelCause: (parent) => context.WithCancelCause(parent),
  WithTimeout: (parent, n) => context.WithTimeout(parent, time.Hour.Mul(2 * DEPTH - n)),
  WithTimeoutCause: (parent, n) => context.WithTimeoutCause(parent, time.Hour.Mul(2 * DEPTH - n), cause),
  WithDeadline: (parent, n) => context.WithDeadline(parent, time.Now().Add(time.Hour.Mul(2 * DEPTH - n))),
  WithDeadlineCause: (parent, n) =>
    context.WithDeadlineCause(parent, time.Now().Add(time.Hour.Mul(2 * DEPTH - n)), cause),
  WithValue: (parent, n) => [context.WithValue(parent, n, n)],
  WithoutCancel: (parent) => [context.WithoutCancel(parent)],
  mixed: (parent, n) => [KINDS.WithValue, KINDS.WithTimeout, KINDS.WithValue, KINDS.WithCancel][n % 4](parent, n),
};

const PARENTS = {
  Background: () => [context.Background()],
  WithCancel: () => context.WithCancel(context.Background()),
  WithTimeout: () => context.WithTimeout(context.Background(), time.Millisecond.Mul(300)),
  AbortController() {
    const controller = new AbortController();
    return [controller.signal, () => controller.abort()];
  },
  "AbortSignal.timeout": () => [AbortSignal.timeout(300)],
};

/** What a request does with its context. Each leaves no listener on it. */
const USES = {
  dropped() {},
  "given a timeout that is cancelled": (ctx) => context.WithTimeout(ctx, time.Hour)[1](),
  "given an AfterFunc that is stopped": (ctx) => context.AfterFunc(ctx, () => {})(),
  "listened to for a while"(ctx) {
    const listener = () => {};
    ctx.addEventListener("abort", listener);
    ctx.removeEventListener("abort", listener);
  },
};

const LISTENERS = {
  addEventListener: (ctx, heard) => ctx.addEventListener("abort", heard),
  onabort: (ctx, heard) => Object.assign(ctx, { onabort: heard }),
  "AbortSignal.any": (ctx, heard) => AbortSignal.any([ctx]).addEventListener("abort", heard),
  AfterFunc: (ctx, heard) => context.AfterFunc(ctx, heard),
  WithCancel: (ctx, heard) => context.WithCancel(ctx)[0].addEventListener("abort", heard),
  Recv: (ctx, heard) => time.MakeChan().Recv(ctx).catch(heard),
};

/** A WeakRef lasts until the end of its turn, and a finalizer runs in a later one. */
async function settledHeap() {
  for (let round = 0; round < 3; round++) {
    await setImmediate();
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

function leftOn(parent) {
  const timers = process.getActiveResourcesInfo().filter((name) => name === "Timeout").length;
  return { timers, listeners: getEventListeners(parent, "abort").length };
}

/** Makes a chain, cancels its top, and tells what its last context says before and after. */
function useChain(kind, parent) {
  const [top, cancel] = context.WithCancel(context.WithValue(parent, "user", "ana"));
  let last = top;
  for (let n = 0; n < DEPTH; n++) [last] = KINDS[kind](last, n);
  let heard = 0;
  last.addEventListener("abort", () => heard++, { once: true });
  const before = {
    user: context.Value(last, "user"),
    hasDeadline: !!context.Deadline(last),
    isLive: !context.Err(last),
  };
  cancel();
  return { ...before, heard, isCanceled: last.aborted && context.Err(last) === context.Canceled };
}

export const CONTEXT_JOBS = {
  /** For each kind, what its chain says, and what it leaves behind under a parent that lives on. */
  async chains() {
    const [parent] = PARENTS.AbortController();
    // These two make the tables that the others reuse.
    useChain("WithTimeout", parent);
    useChain("WithValue", parent);
    let heap = await settledHeap();
    const results = {};
    for (const kind of Object.keys(KINDS)) {
      const [seen, before] = [useChain(kind, parent), heap];
      heap = await settledHeap();
      results[kind] = { ...seen, growth: heap - before, ...leftOn(parent) };
    }
    return results;
  },

  /** What 15,000 values of each use leave behind, side by side under a parent that lives on. */
  async siblings(parentKind) {
    const [parent] = PARENTS[parentKind]();
    const heapAfter = async (batches, use) => {
      for (let batch = 0; batch < batches; batch++) {
        for (let n = 0; n < 5000; n++) use(context.WithValue(parent, "request", { n }));
        await settledHeap();
      }
      return settledHeap();
    };
    const growths = {};
    for (const [name, use] of Object.entries(USES)) {
      const warm = await heapAfter(1, use);
      growths[name] = (await heapAfter(3, use)) - warm;
    }
    return { growths, ...leftOn(parent) };
  },

  /** What requests leave behind if they never remove a listener. Each has a parent of its own, which is dropped. */
  async requests(ending) {
    const heapAfter = () => {
      for (let n = 0; n < 5000; n++) {
        const [parent, cancel] = PARENTS[ending === "cancelled" ? "WithCancel" : "Background"]();
        context.WithValue(parent, "request", { n }).addEventListener("abort", () => {});
        cancel?.();
      }
      return settledHeap();
    };
    const warm = await heapAfter();
    await heapAfter();
    await heapAfter();
    return (await heapAfter()) - warm;
  },

  /** What a value's context says to a listener of its parent, and what is then derived from it. */
  duringAbort(parentKind) {
    const [parent, cancel] = PARENTS[parentKind]();
    const ctx = context.WithValue(parent, "user", "ana");
    const seen = {};
    parent.addEventListener("abort", () => {
      seen.err = context.Err(ctx)?.message;
      try {
        seen.derived = context.Err(context.WithValue(ctx, "step", 1))?.message;
      } catch (error) {
        seen.derived = error.code;
      }
    });
    cancel();
    return seen;
  },

  /** Which listeners missed the abort, when nothing else referred to their signals. */
  async listeners() {
    const waiting = new Set();
    const cancels = ["WithCancel", "AbortController", "WithTimeout", "AbortSignal.timeout"].map((parentKind) => {
      const [parent, cancel] = PARENTS[parentKind]();
      for (const [name, listen] of Object.entries(LISTENERS)) {
        for (const depth of [1, 3]) {
          const label = `${name}, ${depth} below ${parentKind}`;
          let ctx = parent;
          for (let n = 0; n < depth; n++) ctx = context.WithValue(ctx, n, n);
          waiting.add(label);
          listen(ctx, () => waiting.delete(label));
        }
      }
      return /timeout/i.test(parentKind) ? undefined : cancel;
    });
    const listened = waiting.size;
    await settledHeap();
    for (const cancel of cancels) cancel?.();
    for (let tries = 0; waiting.size > 0 && tries < 200; tries++) await setTimeout(10);
    return { listened, missed: [...waiting] };
  },
};

import { refuse, refuseValue, type ValueKind } from "@gotime/core/internal";
import { type Cancel, isSignal, onAbort } from "./abort.ts";
import { Channel } from "./channel.ts";

/** What `Select` can wait for. `undefined` and `null` are Go's nil channel, which is never ready. */
export type SelectCase = Channel | AbortSignal | PromiseLike<unknown> | undefined | null;

/** The case that `Select` took, and its value: a channel's Time, a signal's reason or a promise's result. */
export type Selected<Cases> = {
  [Key in keyof Cases]-?: {
    key: Key extends number ? `${Key}` : Key;
    value: NonNullable<Cases[Key]> extends AbortSignal ? unknown : Awaited<NonNullable<Cases[Key]>>;
  };
}[keyof Cases];

/** One shape for every kind of case. */
interface Source {
  isReady(): boolean;
  receive(): unknown;
  wait(waiter: (value: unknown) => void): Cancel | undefined;
}

const CHANNEL: ValueKind = { title: "a channel", home: "@gotime/compat-go", member: "TryRecv", field: "alarm" };

/** A reaction cannot be taken off a promise, so each promise gets one, however many Selects wait for it. */
const promiseSources = /* @__PURE__ */ new WeakMap<object, Source>();

/**
 * Go's `select`: waits until a case is ready, takes from that one alone, and leaves no listener behind. Among several
 * that are ready it picks at random. An aborted signal and a settled promise are always ready. An abort is a result like
 * any other; only picking a rejected promise rejects.
 *
 * @example
 * (await time.Select({ reply: Promise.resolve(7), timeout: time.After(time.Second) })).key; // "reply"
 */
export async function Select<Cases extends { [Key in keyof Cases]: SelectCase }>(
  cases: Cases,
): Promise<Selected<Cases>> {
  if (Object.prototype.toString.call(cases) !== "[object Object]" || cases instanceof Channel)
    refuse("cases", "an object such as { tick: ticker.C }", cases);
  const sources = Object.entries<SelectCase>(cases).flatMap(([key, value]) =>
    value === undefined || value === null ? [] : [{ key, source: sourceOf(key, value) }],
  );
  // A promise that has settled says so only a microtask later.
  await undefined;
  const ready = sources.filter(({ source }) => source.isReady());
  const picked = ready[Math.floor(Math.random() * ready.length)];
  const [key, value] = picked
    ? [picked.key, picked.source.receive()]
    : await new Promise<[string, unknown]>((resolve) => {
        const cancels = sources.map(({ key, source }) =>
          source.wait((value) => {
            for (const cancel of cancels) cancel?.();
            resolve([key, value]);
          }),
        );
      });
  return { key, value: await value } as Selected<Cases>;
}

function sourceOf(key: string, value: NonNullable<SelectCase>): Source {
  if (value instanceof Channel) return value.alarm;
  // Another copy's channel would pass for a promise, and give its first value for ever.
  if ("TryRecv" in Object(value)) refuseValue(key, CHANNEL, "timer.C", value);
  if (isSignal(value)) {
    return {
      isReady: () => value.aborted,
      receive: () => value.reason,
      wait: (waiter) => onAbort(value, () => waiter(value.reason)),
    };
  }
  if (typeof value.then !== "function") refuse(key, "a channel (timer.C), an AbortSignal or a promise", value);
  return promiseSources.get(value) ?? promiseSource(value);
}

function promiseSource(thenable: PromiseLike<unknown>): Source {
  const promise = Promise.resolve(thenable);
  const waiters = new Set<(value: unknown) => void>();
  let settled = false;

  function settle(): void {
    settled = true;
    for (const waiter of waiters) waiter(promise);
  }

  const source: Source = {
    isReady: () => settled,
    receive: () => promise,
    wait(waiter) {
      waiters.add(waiter);
      return () => waiters.delete(waiter);
    },
  };
  promise.then(settle, settle);
  promiseSources.set(thenable, source);
  return source;
}

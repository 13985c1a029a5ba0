import { refuse } from "@gotime/core/internal/arguments";
import { isNodeOrBun } from "../clock/runtime.ts";

/** Undoes a subscription. */
export type Cancel = () => void;

/** All waits on a signal share one listener: Node warns at the eleventh, and adds each in linear time. */
interface Waits {
  readonly listeners: Set<() => void>;
  readonly notify: () => void;
  /** Takes the shared listener off the signal. */
  unlisten?: Cancel;
  /** A signal that aborts with this one, by an event of its own. */
  follower?: AbortSignal | undefined;
}

const waitsOn = /* @__PURE__ */ new WeakMap<AbortSignal, Waits>();

/** Each signal has a `notify` of its own, since older Workers give a listener no `this`. */
function newWaits(signal: AbortSignal): Waits {
  const listeners = new Set<() => void>();
  const notify = (): void => {
    for (const listener of listeners) listener();
  };
  const waits = { listeners, notify };
  waitsOn.set(signal, waits);
  return waits;
}

/** Calls back when `signal`, if there is one, aborts. It may call back again until it is cancelled. */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): Cancel | undefined {
  if (!signal) return;
  const waits = waitsOn.get(signal) ?? newWaits(signal);
  const { listeners } = waits;
  if (!listeners.size) waits.unlisten = listen(signal, waits);
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && !listeners.size) waits.unlisten?.();
  };
}

/** Calls back those who still wait for a signal that has aborted. */
export function notifyWaits(signal: AbortSignal): void {
  waitsOn.get(signal)?.notify();
}

/** Listens so that an earlier listener's `stopImmediatePropagation` cannot hide the abort, where the host has a way. */
function listen(signal: AbortSignal, waits: Waits): Cancel {
  // In Bun, a follower would keep a signal that was dropped alive.
  const events = isNodeOrBun() ? globalThis.process.getBuiltinModule?.("node:events") : undefined;
  if (events) events.addAbortListener(signal, waits.notify);
  else {
    signal.addEventListener("abort", waits.notify);
    if (typeof AbortSignal === "function" && signal instanceof AbortSignal)
      waits.follower ??= AbortSignal.any?.([signal]);
    waits.follower?.addEventListener("abort", waits.notify);
  }
  return () => {
    signal.removeEventListener("abort", waits.notify);
    waits.follower?.removeEventListener("abort", waits.notify);
  };
}

/** Goes by shape, as a signal may come from another realm. */
export function isSignal(value: unknown): value is AbortSignal {
  return typeof (value as AbortSignal | undefined)?.aborted === "boolean";
}

/** Throws a `TypeError` unless `value` is a signal or `undefined`. */
export function checkSignal(name: string, value: AbortSignal | undefined): void {
  if (value !== undefined && !isSignal(value)) refuse(name, "an AbortSignal or undefined", value);
}

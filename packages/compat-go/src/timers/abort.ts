import { refuse } from "@gotime/core/internal/arguments";

/** Undoes a subscription. */
export type Cancel = () => void;

/** All waits on a signal share one listener: Node warns at the eleventh, and adds each in linear time. */
interface Waits {
  readonly listeners: Set<() => void>;
  readonly notify: () => void;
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

/** Calls back when `signal`, if there is one, aborts. */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): Cancel | undefined {
  if (!signal) return;
  const { listeners, notify } = waitsOn.get(signal) ?? newWaits(signal);
  listeners.add(listener);
  signal.addEventListener("abort", notify);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) signal.removeEventListener("abort", notify);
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

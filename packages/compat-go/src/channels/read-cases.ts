import { refuse } from "@gotime/core/internal/arguments";
import { isSignal } from "../timers/abort.ts";
import { Channel } from "../timers/channel.ts";
import type { Operation } from "../timers/operation.ts";
import { Chan, SendCase } from "./chan.ts";
import { IteratorCase } from "./iterator-case.ts";
import { PromiseCase } from "./promise-case.ts";
import { SignalCase } from "./signal-case.ts";

/** A case, as an operation. */
export interface Branch {
  readonly key: string;
  readonly operation: Operation<unknown>;
}

const NIL_CHANNEL: Operation<void> = { isReady: () => false, perform() {}, wait: () => undefined };

/** Checks the argument of a Select. Unless it `canWait`, it must have no promise and no iterator. */
export function readCases(cases: object, canWait: boolean): Branch[] {
  if (cases?.constructor !== Object && !isRecord(cases)) refuse("cases", "an object such as { tick: ticker.C }", cases);
  const values = cases as Record<string, unknown>;
  return Object.keys(values).map((key) => ({ key, operation: operationOf(key, values[key], canWait) }));
}

function isRecord(cases: unknown): boolean {
  const isCase = cases instanceof Channel || cases instanceof Chan || cases instanceof SendCase;
  return !isCase && Object.prototype.toString.call(cases) === "[object Object]";
}

function operationOf(key: string, value: unknown, canWait: boolean): Operation<unknown> {
  if (value === undefined || value === null) return NIL_CHANNEL;
  if (value instanceof Chan) return value.pipe();
  if (value instanceof Channel) return value.alarm();
  if (value instanceof SendCase) return value.sending();
  const { then, next } = value as { then?: unknown; next?: unknown };
  const isPromise = typeof then === "function";
  if (!isPromise && isSignal(value)) return new SignalCase(value);
  // Another copy's channel would pass for a promise, and give its first value for ever.
  if ("TryRecv" in Object(value)) refuseOtherCopy(key);
  if (canWait && isPromise) return PromiseCase.of(value as PromiseLike<unknown>);
  if (canWait && typeof next === "function") return IteratorCase.of(value as AsyncIterator<unknown>);
  return refuseCase(key, value, canWait);
}

function refuseOtherCopy(key: string): never {
  throw new TypeError(`${key} must be a channel, but two copies of @gotime/compat-go are loaded`);
}

function refuseCase(key: string, value: unknown, canWait: boolean): never {
  const object = Object(value);
  const channel = "sending" in object ? Object(object.C) : object;
  if ("SendCase" in channel) refuseOtherCopy(key);
  if (!canWait) refuse(key, "a channel (timer.C) or an AbortSignal (a promise or an iterator needs Select)", value);
  if (Symbol.asyncIterator in object) {
    refuse(key, "an async iterator (call [Symbol.asyncIterator]() once, before the loop)", value);
  }
  return refuse(key, "a channel (timer.C), an AbortSignal or a promise", value);
}

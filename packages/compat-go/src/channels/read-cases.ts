import { brandOf, refuse } from "@gotime/core/internal/arguments";
import { isSignal } from "../waiting/abort.ts";
import type { Operation } from "../waiting/operation.ts";
import { NEVER } from "../waiting/operation.ts";
import { Chan, SendCase } from "./chan.ts";
import { Channel } from "./channel.ts";
import { IteratorCase } from "./iterator-case.ts";
import { PromiseCase } from "./promise-case.ts";
import { SignalCase } from "./signal-case.ts";

/** A case, as an operation. */
export interface Branch {
  readonly key: string;
  readonly operation: Operation<unknown>;
}

/** Checks the argument of a Select. Unless it `canWait`, it must have no promise and no iterator. */
export function readCases(cases: object, canWait: boolean): Branch[] {
  const isRecord = cases?.constructor === Object || Object.prototype.toString.call(cases) === "[object Object]";
  if (!isRecord || isOwnCase(cases)) refuse("cases", "an object such as { tick: ticker.C }", cases);
  const values = cases as Record<string, unknown>;
  return Object.keys(values).map((key) => ({ key, operation: operationOf(key, values[key], canWait) }));
}

/** Whether it is a channel or a send case, of any copy of this package. */
function isOwnCase(value: unknown): boolean {
  const brand = brandOf(value);
  return brand === "Channel" || brand === "Chan" || brand === "SendCase";
}

function operationOf(key: string, value: unknown, canWait: boolean): Operation<unknown> {
  if (value === undefined || value === null) return NEVER;
  if (value instanceof Chan) return value.pipe();
  if (value instanceof Channel) return value.source();
  if (value instanceof SendCase) return value.sending();
  const { then, next } = value as { then?: unknown; next?: unknown };
  const isPromise = typeof then === "function";
  if (!isPromise && isSignal(value)) return new SignalCase(value);
  // Another copy's channel would pass for a promise, and give its first value for ever. Before 0.3.0 it had no brand.
  if (isOwnCase(value) || (isPromise && "TryRecv" in Object(value)))
    throw new TypeError(`${key} must be a channel, but two copies of @gotime/compat-go are loaded`);
  if (canWait && isPromise) return PromiseCase.of(value as PromiseLike<unknown>);
  if (canWait && typeof next === "function") return IteratorCase.of(value as AsyncIterator<unknown>);
  return refuseCase(key, value, canWait);
}

function refuseCase(key: string, value: unknown, canWait: boolean): never {
  if (!canWait) refuse(key, "a channel (timer.C) or an AbortSignal (a promise or an iterator needs Select)", value);
  if (Symbol.asyncIterator in Object(value)) {
    refuse(key, "an async iterator (call [Symbol.asyncIterator]() once, before the loop)", value);
  }
  return refuse(key, "a channel (timer.C), an AbortSignal or a promise", value);
}

import type { Integer } from "@gotime/core";
import {
  CONSTRUCTOR_KEY,
  type ConstructorKey,
  checkInteger,
  refuseConstruction,
} from "@gotime/core/internal/arguments";
import { complete } from "./complete.ts";
import { IterationStep, Pipe, Sending } from "./pipe.ts";

/**
 * Go's `chan T`, from `MakeChan`. Values arrive in the order sent, each at one receiver, and waiting senders and
 * receivers are served in order. It is not a promise: `await c` receives nothing. Waiting for it does not keep the
 * process alive.
 */
export class Chan<T> implements AsyncIterable<T> {
  /** @internal A function, which no reactive Proxy, deep freeze or deep clone reaches into. */
  readonly pipe: () => Pipe<T>;

  /** @internal */
  constructor(key: ConstructorKey, pipe: Pipe<T>) {
    if (key !== CONSTRUCTOR_KEY) refuseConstruction("a channel", "time.MakeChan(size)");
    this.pipe = () => pipe;
    // As in Go, it can be passed as a value: `finally(c.Close)`.
    this.Close = this.Close.bind(this);
  }

  /**
   * Go's `c <- value`: waits until a receiver or the buffer has taken it. It rejects with `send on closed channel` if
   * the channel is closed first. If `signal` aborts first, or has already, it rejects with the reason and sends
   * nothing.
   *
   * @example
   * const c = time.MakeChan<string>(1);
   * await c.Send("job");
   * c.Len(); // 1
   */
  Send(value: T, signal?: AbortSignal): Promise<void> {
    return complete(new Sending(this.pipe(), value), signal);
  }

  /**
   * Go's `v, ok := <-c`: waits for a value. Once the channel is closed and empty, it gives `[undefined, false]` at
   * once. If `signal` aborts first, or has already, it rejects with the reason and takes no value.
   *
   * @example
   * const c = time.MakeChan<string>();
   * c.Close();
   * await c.Recv(); // [undefined, false]
   */
  Recv(signal?: AbortSignal): Promise<[value: T, ok: true] | [value: undefined, ok: false]> {
    return complete(this.pipe(), signal);
  }

  /**
   * Go's `select` with `case c <- value` and a `default`: sends if a receiver or the buffer can take it now, and tells
   * whether it did. On a closed channel it throws `send on closed channel`.
   *
   * @example
   * const c = time.MakeChan<number>(1);
   * [c.TrySend(1), c.TrySend(2)]; // [true, false]
   */
  TrySend(value: T): boolean {
    const pipe = this.pipe();
    if (!pipe.canSend()) return false;
    pipe.send(value);
    return true;
  }

  /**
   * Go's `select` with `case v, ok := <-c` and a `default`: what `Recv` would give at once, or `undefined` if it would wait.
   *
   * @example
   * const c = time.MakeChan<number>(1);
   * c.TryRecv(); // undefined
   * c.Close();
   * c.TryRecv(); // [undefined, false]
   */
  TryRecv(): [value: T, ok: true] | [value: undefined, ok: false] | undefined {
    const pipe = this.pipe();
    return pipe.isReady() ? pipe.perform() : undefined;
  }

  /**
   * Go's `case c <- value`, for `Select` and `TrySelect`. It sends nothing until one of them picks it.
   *
   * @example
   * const c = time.MakeChan<string>(1);
   * await time.Select({ sent: c.SendCase("job"), late: time.After(time.Second) });
   * c.Len(); // 1
   */
  SendCase(value: T): SendCase<T> {
    return new SendCase(CONSTRUCTOR_KEY, this, new Sending(this.pipe(), value));
  }

  /**
   * Go's `close(c)`. What is in the buffer can still be received. A second call throws `close of closed channel`.
   *
   * @example
   * const c = time.MakeChan<number>(1);
   * await c.Send(7);
   * c.Close();
   * await c.Recv(); // [7, true]
   */
  Close(): void {
    this.pipe().close();
  }

  /** Go's `len(c)`: how many values are in the buffer. */
  Len(): number {
    return this.pipe().buffer.size;
  }

  /** Go's `cap(c)`: how many values the buffer can hold. */
  Cap(): number {
    return this.pipe().capacity;
  }

  /** Go's `for v := range c`, which ends when the channel is closed and empty. A `break` leaves the channel as it is. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    // A generator would await a value that is a promise.
    const step = new IterationStep(this.pipe());
    return {
      next: () => complete(step, undefined),
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }

  /** @internal */
  get "gotime.kind"(): string {
    return "Chan";
  }
}

/** A send that is a case of a `Select`. It sends its value each time that it is picked. */
export class SendCase<T> {
  /** Where it sends to. */
  readonly C: Chan<T>;
  /** @internal */
  readonly sending: () => Sending<T>;

  /** @internal */
  constructor(key: ConstructorKey, channel: Chan<T>, sending: Sending<T>) {
    if (key !== CONSTRUCTOR_KEY) refuseConstruction("a send case", "c.SendCase(value)");
    this.C = channel;
    this.sending = () => sending;
  }

  /** @internal */
  get "gotime.kind"(): string {
    return "SendCase";
  }
}

/**
 * Go's `make(chan T, size)`. With no size it is unbuffered, so a send waits for its receiver. The buffer takes memory only
 * as it fills. A size that is negative, or past 2^53, is a `RangeError`.
 *
 * @example
 * const c = time.MakeChan<string>(1);
 * await c.Send("ping");
 * (await c.Recv())[0]; // "ping"
 */
export function MakeChan<T = unknown>(size: Integer = 0): Chan<T> {
  const capacity = checkInteger("size", size);
  if (capacity < 0 || !Number.isSafeInteger(capacity)) throw new RangeError("makechan: size out of range");
  return new Chan(CONSTRUCTOR_KEY, new Pipe<T>(capacity + 0));
}

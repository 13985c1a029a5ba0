import { goError } from "../builtins/go-error.ts";
import type { Cancel } from "../waiting/abort.ts";
import type { Operation } from "../waiting/operation.ts";
import { Queue } from "../waiting/queue.ts";

/** Go's `v, ok`. */
export type Received<T> = [value: T, ok: true] | [value: undefined, ok: false];

/**
 * The state of a data channel, and the operation of receiving from it. Every value goes through the buffer: to hand one
 * over, a side wakes the other, which acts at once. So the buffer is over its capacity only within such a call.
 */
export class Pipe<T> implements Operation<Received<T>> {
  readonly capacity: number;
  readonly buffer = new Queue<T>();
  private readonly receivers = new Queue<() => void>();
  private readonly senders = new Queue<() => void>();
  private isClosed = false;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  isReady(): boolean {
    return this.buffer.size > 0 || this.senders.size > 0 || this.isClosed;
  }

  perform(): Received<T> {
    this.senders.first?.();
    return this.buffer.size ? [this.buffer.shift(), true] : [undefined, false];
  }

  wait(wake: () => void): Cancel {
    return this.receivers.join(wake);
  }

  canSend(): boolean {
    return this.buffer.size < this.capacity || this.receivers.size > 0 || this.isClosed;
  }

  send(value: T): void {
    if (this.isClosed) throw goError("send on closed channel");
    this.buffer.push(value);
    this.receivers.first?.();
  }

  waitToSend(wake: () => void): Cancel {
    return this.senders.join(wake);
  }

  close(): void {
    if (this.isClosed) throw goError("close of closed channel");
    this.isClosed = true;
    while (this.receivers.first) this.receivers.first();
    while (this.senders.first) this.senders.first();
  }
}

/** The operation of sending one value. */
export class Sending<T> implements Operation<void> {
  private readonly pipe: Pipe<T>;
  private readonly value: T;

  constructor(pipe: Pipe<T>, value: T) {
    this.pipe = pipe;
    this.value = value;
  }

  isReady(): boolean {
    return this.pipe.canSend();
  }

  perform(): void {
    this.pipe.send(this.value);
  }

  wait(wake: () => void): Cancel {
    return this.pipe.waitToSend(wake);
  }
}

/** A receive whose outcome has the shape that `for await` wants. */
export class IterationStep<T> implements Operation<IteratorResult<T, undefined>> {
  private readonly pipe: Pipe<T>;

  constructor(pipe: Pipe<T>) {
    this.pipe = pipe;
  }

  isReady(): boolean {
    return this.pipe.isReady();
  }

  perform(): IteratorResult<T, undefined> {
    const received = this.pipe.perform();
    return received[1] ? { value: received[0], done: false } : { value: undefined, done: true };
  }

  wait(wake: () => void): Cancel {
    return this.pipe.wait(wake);
  }
}

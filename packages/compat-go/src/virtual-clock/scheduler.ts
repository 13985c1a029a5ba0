// The order of events within one virtual instant. As in Go's testing/synctest, every timer that is due fires before any
// code runs, so a Select that waits for a tick and a deadline takes the tick. What the timers woke or started then runs
// as tasks, in the order that the timers were set, each as far as it can.

import type { Instant } from "@gotime/core";
import { promiseOrNothing, type Scheduler } from "../clock/clock.ts";
import { untilBlocked } from "../clock/time-slice.ts";
import { TimerQueue } from "./timer-queue.ts";

/** The virtual clock's timers, and the tasks that are ready. */
export class VirtualScheduler implements Scheduler {
  readonly firesAtOnce = true;
  readonly timers: TimerQueue = new TimerQueue();
  readonly tasks: TimerQueue = new TimerQueue();
  private isFiring = false;
  isStopped = false;
  /** Whether `Advance` or `Run` is under way, and so can report a failure between its calls of `runReady`. */
  isMoving = false;
  private readonly now: () => Instant;
  private running: Promise<boolean> | undefined;
  /** The calls of `wait` that the present run will answer. */
  private waits = 0;
  private failure: { error: unknown } | undefined;

  constructor(now: () => Instant) {
    this.now = now;
  }

  /** Runs all that is ready at this instant, unless it `isDone` first. It tells whether that woke a caller of `wait`. */
  runReady(isDone: () => boolean): Promise<boolean> {
    this.running ??= this.run(isDone);
    return this.running;
  }

  /** The same, for code that may be running inside another `runReady`. */
  async wait(): Promise<void> {
    this.waits++;
    await this.runReady(() => false);
  }

  start(task: () => unknown, holdsProcess: boolean): void {
    this.tasks.add(this.now(), task, holdsProcess);
  }

  /** After a timer, the code takes its turn among that instant's tasks. */
  resume<T>(resolve: (outcome: T) => void, outcome: T): void {
    if (this.isFiring) this.start(() => resolve(outcome), true);
    else resolve(outcome);
  }

  /** A rejection fails the run that is under way. With none, or if that has failed already, it stays an unhandled rejection. */
  watch(result: unknown): void {
    promiseOrNothing(result)?.then(undefined, (error) => {
      if ((!this.running && !this.isMoving) || this.failure) throw error;
      this.failure = { error };
    });
  }

  /** Fires every timer that is due. They run none of the program's code. */
  fireDue(): void {
    this.isFiring = true;
    for (let timer = this.timers.first; timer && !timer.deadline.isAfter(this.now()); timer = this.timers.first) {
      this.timers.remove(timer);
      timer.callback();
    }
    this.isFiring = false;
  }

  /** Runs the first task, if there is one, until it first awaits. */
  runTask(): boolean {
    const task = this.tasks.first;
    if (!task) return false;
    this.tasks.remove(task);
    const { callback } = task;
    this.watch(callback());
    return true;
  }

  private async run(isDone: () => boolean): Promise<boolean> {
    try {
      for (;;) {
        const { waits } = this;
        await untilBlocked(() => this.isStopped);
        const { failure } = this;
        this.failure = undefined;
        if (failure) throw failure.error;
        if (this.isStopped) throw new Error("this virtual clock was restored: call UseVirtualClock() again");
        if (this.waits !== waits) continue;
        if (waits === 0 && isDone()) return false;
        this.fireDue();
        if (!this.runTask()) return waits > 0;
      }
    } finally {
      this.running = undefined;
      this.waits = 0;
    }
  }
}

// Go's contexts, as signals. What a signal cannot say of itself is kept beside it.

import type { Time } from "../time/time.ts";
import { type Cancel, checkSignal, notifyWaits, onAbort } from "./abort.ts";
import type { Alarm } from "./alarm.ts";
import { type Ending, endingBy, foreignEnding } from "./endings.ts";

/** When a context times out, the alarm that sees to it, and the cause that it then has. */
export interface Deadline {
  readonly time: Time;
  readonly alarm: Alarm;
  readonly cause: unknown;
}

const contexts = /* @__PURE__ */ new WeakMap<AbortSignal, Context>();

/** A signal that aborts with its parent. However it ends, it lets go of the parent and stops its alarm. */
export class Context {
  private readonly controller = new AbortController();
  readonly signal: AbortSignal = this.controller.signal;
  readonly deadline: Deadline | undefined;
  /** The context with the earliest deadline, among this one and its parents. In a tie it is the parent. */
  readonly firstToExpire: Context | undefined;
  /** Set just before the signal aborts. */
  ending: Ending | undefined;
  /** The nearest parent that gotime did not make. */
  private readonly foreignParent: AbortSignal | undefined;
  private children: Set<Context> | undefined;
  private leaveParent: Cancel | undefined;

  constructor(parentSignal: AbortSignal | undefined, deadline?: Deadline) {
    checkSignal("parent", parentSignal);
    const parent = parentSignal && contexts.get(parentSignal);
    const inherited = parent?.firstToExpire;
    this.deadline = deadline;
    this.firstToExpire = deadline && (inherited?.deadline?.time.After(deadline.time) ?? true) ? this : inherited;
    this.foreignParent = parent ? parent.foreignParent : parentSignal;
    contexts.set(this.signal, this);

    const ending = currentEnding(parentSignal);
    if (ending) this.end(ending);
    else if (parent) this.leaveParent = parent.adopt(this);
    else this.leaveParent = onAbort(parentSignal, () => this.end(foreignEnding(parentSignal as AbortSignal)));
  }

  /** Does nothing once it has ended, or once its deadline has passed. */
  cancel(cause?: unknown): void {
    this.catchUp();
    if (!this.ending) this.end(endingBy(false, cause));
  }

  expire(): void {
    // After a stall, hosts run timeouts out of order, and a parent's may be the earlier.
    this.catchUp();
    if (!this.ending) this.end(endingBy(true, this.deadline?.cause));
  }

  /** Ends it now for what has already happened, though the event loop has not turned or an event was stopped. */
  catchUp(): void {
    if (this.ending) return;
    if (this.foreignParent?.aborted) notifyWaits(this.foreignParent);
    const first = this.firstToExpire;
    if (first?.isOverdue()) first.end(endingBy(true, first.deadline?.cause));
  }

  private isOverdue(): boolean {
    return this.firstToExpire === this && this.deadline?.alarm.hasPassed() === true;
  }

  private adopt(child: Context): Cancel {
    this.children ??= new Set();
    this.children.add(child);
    return () => this.children?.delete(child);
  }

  /** It walks the tree with a list, so depth costs no stack. All have ended before any listener runs. */
  private end(ending: Ending): void {
    if (this.ending) return;
    const ended: [Context, Ending][] = [[this, ending]];
    for (const [context, inherited] of ended) {
      const isOwnTimeout = !(context === this && ending.isTimeout) && context.isOverdue();
      context.ending = isOwnTimeout ? endingBy(true, context.deadline?.cause) : inherited;
      context.deadline?.alarm.stop();
      context.leaveParent?.();
      context.leaveParent = undefined;
      for (const child of context.children ?? []) ended.push([child, context.ending]);
    }
    // As in Go, those who wait for a parent wake before those who wait for its children.
    for (const [context] of ended) context.abortSignal();
  }

  private abortSignal(): void {
    const { signal, ending } = this;
    // React Native's controller drops the reason.
    if (!("reason" in signal)) Object.assign(signal, { reason: ending?.reason });
    this.controller.abort(ending?.reason);
    notifyWaits(this.signal);
  }
}

/** The earliest of a signal's own deadline and its parents'. */
export function deadlineOf(signal: AbortSignal | undefined): Deadline | undefined {
  return signal && contexts.get(signal)?.firstToExpire?.deadline;
}

/** Why a signal aborted, or `undefined` if it has not. */
export function endingOf(signal: AbortSignal): Ending | undefined {
  return contexts.get(signal)?.ending ?? (signal.aborted ? foreignEnding(signal) : undefined);
}

/** The same, but first it aborts a signal whose deadline has passed. That runs the signal's listeners. */
export function currentEnding(signal: AbortSignal | undefined): Ending | undefined {
  if (!signal) return undefined;
  contexts.get(signal)?.catchUp();
  return endingOf(signal);
}

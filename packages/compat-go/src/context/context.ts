// Go's contexts, as signals. What a signal cannot say of itself is kept beside it.

import type { Time } from "../time/time.ts";
import { type Cancel, checkSignal, notifyWaits, onAbort } from "../waiting/abort.ts";
import type { Alarm } from "../waiting/alarm.ts";
import { type Ending, endingByCancel, endingByTimeout, foreignEnding } from "./endings.ts";
import { dropTwinsListeners, forgetDeadFollowers } from "./node-20-leaks.ts";
import { inheritValues } from "./values.ts";

/** When a context times out, the alarm that sees to it, and the cause that it then has. */
export interface Deadline {
  readonly time: Time;
  readonly alarm: Alarm;
  readonly cause: unknown;
}

const contexts = /* @__PURE__ */ new WeakMap<AbortSignal, Context>();
/** The signal that each twin follows, or `null` for a signal that nothing can abort. */
const sources = /* @__PURE__ */ new WeakMap<AbortSignal, AbortSignal | null>();

/** A signal that aborts with its parent. However it ends, it lets go of the parent and stops its alarm. */
export class Context {
  private readonly controller = new AbortController();
  readonly signal: AbortSignal = this.controller.signal;
  readonly deadline: Deadline | undefined;
  /** The context with the earliest deadline, among this one and its parents. In a tie it is the parent. */
  readonly firstToExpire: Context | undefined;
  /** Set just before the signal aborts. */
  ending: Ending | undefined;
  hasTwins = false;
  /** The furthest of this context and its parents that gotime made. */
  private readonly root: Context;
  /** Of a root: its parent, which gotime did not make. */
  private readonly foreignParent: AbortSignal | undefined;
  private children: Set<Context> | undefined;
  private leaveParent: Cancel | undefined;

  constructor(parentSignal: AbortSignal | undefined, deadline?: Deadline) {
    checkSignal("parent", parentSignal);
    const parent = parentSignal && contexts.get(parentSignal);
    const inherited = parent?.firstToExpire;
    this.deadline = deadline;
    this.firstToExpire = deadline && (inherited?.deadline?.time.After(deadline.time) ?? true) ? this : inherited;
    this.root = parent?.root ?? this;
    this.foreignParent = parent ? undefined : parentSignal;
    contexts.set(this.signal, this);
    inheritValues(this.signal, parentSignal);

    const ending = currentEnding(parentSignal);
    if (ending) this.end(ending);
    else if (parent) this.leaveParent = parent.adopt(this);
    else this.leaveParent = onAbort(parentSignal, () => this.end(foreignEnding(parentSignal as AbortSignal)));
  }

  /** Does nothing once it has ended, or once its deadline has passed. */
  cancel(cause?: unknown): void {
    this.catchUp();
    if (!this.ending) this.end(endingByCancel(cause));
  }

  expire(): void {
    // After a stall, hosts run timeouts out of order, and a parent's may be the earlier.
    this.catchUp();
    if (!this.ending) this.end(this.timeout());
  }

  /** Ends it now for what has already happened, though the event loop has not turned or an event was stopped. */
  catchUp(): void {
    if (this.ending) return;
    this.root.followForeignParent();
    const first = this.firstToExpire;
    if (first?.isOverdue()) first.end(first.timeout());
  }

  /** Ends only its own tree: to end the signal's other children would nest as deep as their listeners cancel more. */
  private followForeignParent(): void {
    if (this.foreignParent?.aborted) this.end(foreignEnding(this.foreignParent));
  }

  /** The ending of a context that has a deadline of its own. */
  private timeout(): Ending {
    const { cause, alarm } = this.deadline as Deadline;
    return endingByTimeout(cause, alarm);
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
      context.ending = isOwnTimeout ? context.timeout() : inherited;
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
    notifyWaits(signal);
    if (this.hasTwins) dropTwinsListeners(signal, (follower) => sources.has(follower));
  }
}

/** The earliest of a signal's own deadline and its parents'. */
export function deadlineOf(signal: AbortSignal | undefined): Deadline | undefined {
  return signal && contexts.get(signal)?.firstToExpire?.deadline;
}

/** A new signal that never aborts. */
export function endlessSignal(): AbortSignal {
  const { signal } = new Context(undefined);
  sources.set(signal, null);
  return signal;
}

/**
 * A new signal for the same context as `parent`, which has no `cancel` of its own. So the parent must not keep it alive, and
 * only the host knows whether anything still listens to it.
 */
export function twinOf(parent: AbortSignal | undefined): AbortSignal {
  checkSignal("parent", parent);
  // A follower that is listened to lives until it aborts, which would be never.
  if (!parent || sources.get(parent) === null) return endlessSignal();
  const canFollow = parent instanceof AbortSignal && typeof AbortSignal.any === "function";
  if (!canFollow || currentEnding(parent)) return new Context(parent).signal;
  const source = sources.get(parent) ?? parent;
  forgetDeadFollowers(source);
  const twin = AbortSignal.any([source]);
  sources.set(twin, source);
  const context = contexts.get(source);
  if (!context) return twin;
  context.hasTwins = true;
  contexts.set(twin, context);
  return twin;
}

/** Why a signal aborted, or `undefined` if it has not. */
export function endingOf(signal: AbortSignal): Ending | undefined {
  // Node 20 aborts a twin only after its source's listeners have run.
  const source = sources.get(signal) ?? signal;
  return contexts.get(signal)?.ending ?? (source.aborted ? foreignEnding(source) : undefined);
}

/** The same, but first it aborts a signal whose deadline has passed. That runs the signal's listeners. */
export function currentEnding(signal: AbortSignal | undefined): Ending | undefined {
  if (!signal) return undefined;
  contexts.get(signal)?.catchUp();
  return endingOf(signal);
}

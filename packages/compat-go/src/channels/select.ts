import { timerClock } from "../clock/clock.ts";
import { turnIfDue } from "../clock/time-slice.ts";
import { endingOf } from "../context/context.ts";
import type { Cancel } from "../waiting/abort.ts";
import { Alarm } from "../waiting/alarm.ts";
import type { Due, Operation } from "../waiting/operation.ts";
import type { Case, Selected, TryCase } from "./case-types.ts";
import { IteratorCase } from "./iterator-case.ts";
import { Pipe, type Received } from "./pipe.ts";
import { PromiseCase } from "./promise-case.ts";
import { type Branch, readCases } from "./read-cases.ts";
import { SignalCase } from "./signal-case.ts";

/**
 * Go's `select`: waits until a case is ready, lets that one alone take effect, and leaves no listener behind. Among
 * several that are ready it picks at random. Even a busy loop of `Select` lets other timers and I/O run.
 *
 * An aborted signal, a settled promise, a closed channel and an iterator that has ended are always ready. What an iterator
 * gives after it has lost is kept for the next Select. An abort is a result like any other. It rejects only if it picks a
 * rejected promise, an iterator that threw, or a send on a closed channel.
 *
 * @example
 * (await time.Select({ reply: Promise.resolve(7), timeout: time.After(time.Second) })).key; // "reply"
 */
export async function Select<Cases extends { [Key in keyof Cases]: Case }>(cases: Cases): Promise<Selected<Cases>> {
  try {
    const branches = readCases(cases, true);
    askIterators(branches);
    let picked = pickReady(branches);
    if (picked && branches.some(isUnsettledPromise)) {
      // A promise that has settled says so only a microtask later, and must be in the draw.
      await undefined;
      askIterators(branches);
      picked = pickReady(branches);
    }
    return (picked ? take(picked) : await waitForAny(branches)) as Selected<Cases>;
  } finally {
    const turn = turnIfDue();
    if (turn) await turn;
  }
}

/**
 * Go's `select` with a `default`: what `Select` would give at once, or `undefined` if no case is ready. It takes channels,
 * send cases and signals. It never lets other code run, so a loop that polls with it must await something.
 *
 * @example
 * const c = time.MakeChan<number>(1);
 * time.TrySelect({ sent: c.SendCase(1) })?.key; // "sent"
 * time.TrySelect({ sent: c.SendCase(2) }); // undefined
 */
export function TrySelect<Cases extends { [Key in keyof Cases]: TryCase }>(cases: Cases): Selected<Cases> | undefined {
  const picked = pickReady(readCases(cases, false));
  return picked && (take(picked) as Selected<Cases>);
}

function isUnsettledPromise({ operation }: Branch): boolean {
  return operation instanceof PromiseCase && !operation.isReady();
}

/** They are asked even if another case is ready, or one that always is would shut them out. */
function askIterators(branches: Branch[]): void {
  for (const { operation } of branches) if (operation instanceof IteratorCase) operation.ask();
}

/** Reservoir sampling: the nth that is ready replaces the pick with a chance of one in n. */
function pickReady(branches: Branch[]): Branch | undefined {
  let picked: Branch | undefined;
  let ready = 0;
  for (const branch of branches) {
    if (branch.operation.isReady() && (++ready === 1 || Math.random() * ready < 1)) picked = branch;
  }
  return picked;
}

function take({ key, operation }: Branch): object {
  const outcome = operation.perform();
  if (!(operation instanceof Pipe || operation instanceof IteratorCase)) return { key, value: outcome };
  const received = outcome as Received<unknown>;
  return { key, value: received[0], ok: received[1] };
}

function waitForAny(branches: Branch[]): Promise<object> {
  return new Promise((resolve, reject) => {
    let isDecided = false;
    const cancels: (Cancel | undefined)[] = [];
    const promises = branches.filter(isUnsettledPromise);
    for (const branch of branches) if (!isUnsettledPromise(branch)) wait(branch);
    if (promises.length > 0) Promise.resolve().then(waitForPromises);

    function wait(branch: Branch): void {
      cancels.push(branch.operation.wait(() => wake(branch)));
    }

    // By now those that had settled have said so, and each has the same chance.
    function waitForPromises(): void {
      if (isDecided) return;
      const picked = pickReady(promises);
      if (picked) wake(picked);
      else promises.forEach(wait);
    }

    function wake(branch: Branch): void {
      const due = dueOf(branch.operation);
      if (due) for (const { operation } of branches) if (!isDecided) operation.fireBefore?.(due);
      if (isDecided) return;
      isDecided = true;
      for (const cancel of cancels) cancel?.();
      try {
        timerClock().scheduler.resume(resolve, take(branch));
      } catch (error) {
        reject(error);
      }
    }
  });
}

/** When a case fell due: a timer, or a signal that timed out. */
function dueOf(operation: Operation<unknown>): Due | undefined {
  if (operation instanceof Alarm) return operation;
  return operation instanceof SignalCase ? endingOf(operation.signal)?.due : undefined;
}

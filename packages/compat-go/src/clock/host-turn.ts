import { isNodeOrBun, isWorkers } from "./runtime.ts";

/** Kept from the start, before a test puts a fake in its place. */
const realSetTimeout = /* @__PURE__ */ Reflect.get(globalThis, "setTimeout");
const realSetImmediate = /* @__PURE__ */ Reflect.get(globalThis, "setImmediate");
const realClearImmediate = /* @__PURE__ */ Reflect.get(globalThis, "clearImmediate");

let startedWithFakes: boolean | undefined;
/** All who wait share one turn. They cannot share a timeout: in Workers, it is lost when its request ends. */
let nextTurn: Promise<void> | undefined;

/** jsdom hides Node's. Workers have none, or one whose messages are microtasks. */
function hostMessageChannel(): typeof MessageChannel | undefined {
  if (isWorkers()) return;
  if (typeof MessageChannel === "function") return MessageChannel;
  const threads = globalThis.process?.getBuiltinModule?.("node:worker_threads");
  // Node's types leave out its ports' `onmessage`.
  return threads?.MessageChannel as unknown as typeof MessageChannel | undefined;
}

/** Only a new channel's message waits for every microtask in Deno, and lets Node's timers run. */
function afterMessage(Channel: typeof MessageChannel, callback: () => void): void {
  const { port1, port2 } = new Channel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(0);
}

/** Whether a host's function is a test runner's: sinon's and Jest's, or node:test's, which are bound methods. */
function isFake(hostFunction: { name: string }): boolean {
  return "clock" in hostFunction || "mock" in hostFunction || hostFunction.name.startsWith("bound #");
}

/** An immediate is quicker than a message. Bun runs its timers only after several messages, but after each immediate. */
function prefersImmediate(): boolean {
  return typeof realSetImmediate === "function" && !isFake(realSetImmediate) && isNodeOrBun();
}

/** Waits until the microtasks are done and the host has had a turn: where it can, by means that no test fakes. */
export function hostTurn(): Promise<void> {
  if (nextTurn) return nextTurn;
  const Channel = hostMessageChannel();
  // Outside a request, Workers refuse a timeout, and have nothing else to run.
  if (!Channel) return new Promise<void>((resolve) => realSetTimeout(resolve)).catch(() => {});
  nextTurn = new Promise((resolve) => {
    function arrive(): void {
      nextTurn = undefined;
      resolve();
    }
    if (prefersImmediate()) realSetImmediate(arrive);
    else afterMessage(Channel, arrive);
  });
  return nextTurn;
}

/** Whether `setTimeout` is the host's own. */
export function hasRealTimers(): boolean {
  if (globalThis.setTimeout !== realSetTimeout) return false;
  startedWithFakes ??= isFake(realSetTimeout);
  return !startedWithFakes;
}

/**
 * Calls back after two turns of the host's, which is sooner than a timeout of 0, and after any timeout that is overdue.
 * Under fake timers, and where a timeout
 * is all that the host has, it does nothing and gives `undefined`.
 */
export function afterHostTurn(callback: () => void): (() => void) | undefined {
  if (!hasRealTimers()) return undefined;
  if (prefersImmediate()) {
    let immediate = realSetImmediate(() => {
      immediate = realSetImmediate(callback);
    });
    return () => realClearImmediate(immediate);
  }
  if (!hostMessageChannel()) return undefined;
  let isCancelled = false;
  hostTurn()
    .then(hostTurn)
    .then(() => {
      try {
        if (!isCancelled) callback();
      } catch (error) {
        // As from any timer, it is an uncaught exception and not a rejection.
        realSetTimeout(() => {
          throw error;
        });
      }
    });
  return () => {
    isCancelled = true;
  };
}

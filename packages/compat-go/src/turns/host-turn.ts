/** Kept from the start, before a test puts a fake in its place. */
const realSetTimeout = /* @__PURE__ */ Reflect.get(globalThis, "setTimeout");

/** All who wait share one turn. They cannot share a timeout: in Workers, it is lost when its request ends. */
let nextTurn: Promise<void> | undefined;

/** jsdom hides Node's. Workers have none, or one whose messages are microtasks. */
function hostMessageChannel(): typeof MessageChannel | undefined {
  if (globalThis.navigator?.userAgent === "Cloudflare-Workers") return;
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

/** Bun runs its timers only after several messages, but after each immediate. A fake one has a `clock`. */
function prefersImmediate(): boolean {
  return "Bun" in globalThis && typeof setImmediate === "function" && !("clock" in setImmediate);
}

/** Waits until the microtasks are done and the host has had a turn: where it can by a message, which no test fakes. */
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
    if (prefersImmediate()) setImmediate(arrive);
    else afterMessage(Channel, arrive);
  });
  return nextTurn;
}

/** Kept from the start, before a test puts a fake in its place. */
const realSetTimeout = /* @__PURE__ */ Reflect.get(globalThis, "setTimeout");

/** All who wait share one message. They cannot share a timeout: in Workers, it is lost when its request ends. */
let message: Promise<void> | undefined;

/** jsdom hides Node's. Workers have none, or one whose messages are microtasks. */
function hostMessageChannel(): typeof MessageChannel | undefined {
  if (globalThis.navigator?.userAgent === "Cloudflare-Workers") return;
  if (typeof MessageChannel === "function") return MessageChannel;
  const threads = globalThis.process?.getBuiltinModule?.("node:worker_threads");
  // Node's types leave out its ports' `onmessage`.
  return threads?.MessageChannel as unknown as typeof MessageChannel | undefined;
}

/**
 * Waits until the microtasks are done and the host has had a turn. It waits for a message where it can, which fake timers
 * leave alone. Only a new channel's waits for every microtask in Deno, and lets Node's timers run.
 */
export function hostTurn(): Promise<void> {
  if (message) return message;
  const Channel = hostMessageChannel();
  // Outside a request, Workers refuse a timeout, and have nothing else to run.
  if (!Channel) return new Promise<void>((resolve) => realSetTimeout(resolve)).catch(() => {});
  message = new Promise((resolve) => {
    const { port1, port2 } = new Channel();
    port1.onmessage = () => {
      message = undefined;
      resolve(port1.close());
    };
    port2.postMessage(0);
  });
  return message;
}

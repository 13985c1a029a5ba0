/** Kept from the start, before a test puts a fake in its place. */
const realSetTimeout = globalThis.setTimeout;

/** jsdom hides Node's, and older Workers have none. */
function hostMessageChannel(): typeof MessageChannel | undefined {
  if (typeof MessageChannel === "function") return MessageChannel;
  const threads = globalThis.process?.getBuiltinModule?.("node:worker_threads");
  // Node's types leave out its ports' `onmessage`.
  return threads?.MessageChannel as unknown as typeof MessageChannel | undefined;
}

/** Waits for a message, which fake timers leave alone. Only a new channel's waits for every microtask in Deno. */
export function microtasksDone(): Promise<void> {
  const Channel = hostMessageChannel();
  if (!Channel) return new Promise((resolve) => realSetTimeout(resolve));
  return new Promise((resolve) => {
    const { port1, port2 } = new Channel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

// Node 20 never forgets a signal that `AbortSignal.any` made. Its source lists it for good, and a listener keeps it alive
// even after it has aborted. No public call mends that, so these reach for Node's own list. Elsewhere they do nothing.

type Followers = Set<WeakRef<AbortSignal>>;

const FEWEST_TO_SWEEP = 64;

/** The size at which each list is next swept. It doubles with those that are alive, so sweeping takes linear time in all. */
const nextSweeps = /* @__PURE__ */ new WeakMap<Followers, number>();

function followersOf(source: AbortSignal): Followers | undefined {
  if (!globalThis.process?.version?.startsWith("v20.")) return undefined;
  const key = Object.getOwnPropertySymbols(source).find((symbol) => symbol.description === "kDependantSignals");
  return key && Reflect.get(source, key);
}

/** Takes the signals that have been collected off the list of those that follow `source`. */
export function forgetDeadFollowers(source: AbortSignal): void {
  const followers = followersOf(source);
  if (!followers || followers.size < (nextSweeps.get(followers) ?? FEWEST_TO_SWEEP)) return;
  for (const follower of followers) if (follower.deref() === undefined) followers.delete(follower);
  nextSweeps.set(followers, Math.max(FEWEST_TO_SWEEP, 2 * followers.size));
}

/**
 * Once `source` has aborted, the listeners of its twins have run, and can go. A follower that the program made has other
 * sources too, and may be calling its listeners right now.
 */
export function dropTwinsListeners(source: AbortSignal, isTwin: (follower: AbortSignal) => boolean): void {
  for (const reference of followersOf(source) ?? []) {
    const follower = reference.deref();
    if (!follower || !isTwin(follower)) continue;
    // Node 20 has this call from 20.16.
    const listeners = process.getBuiltinModule?.("node:events").getEventListeners(follower, "abort");
    for (const listener of (listeners ?? []) as (() => void)[]) {
      follower.removeEventListener("abort", listener, { capture: false });
      follower.removeEventListener("abort", listener, { capture: true });
    }
  }
}

import { asyncTask, type Library } from "../jobs.ts";
import { cycle, pending } from "../streams.ts";

/** Select tells which case won, so the users of Promise.race label theirs. */
function labelled<K, T>(key: K, promise: Promise<T>): Promise<{ key: K; value: T }> {
  return promise.then((value) => ({ key, value }));
}

export default (({ millis }) => ({
  selectPromises: asyncTask(
    (i) => Promise.race([labelled("late", pending()), labelled("reply", Promise.resolve(millis[i]!))]),
    ({ key, value }) => `${key} ${value}`,
  ),
  selectChans: () => {
    const streams = { left: cycle(millis), right: cycle(millis) };
    const next = {
      left: labelled("left" as const, streams.left.next()),
      right: labelled("right" as const, streams.right.next()),
    };
    return asyncTask(
      // The first of two ready promises always wins, so they take turns to be first. The loser is kept for the next race.
      (i) =>
        Promise.race(i & 1 ? [next.left, next.right] : [next.right, next.left]).then(({ key, value }) => {
          if (key === "left") next.left = labelled(key, streams.left.next());
          else next.right = labelled(key, streams.right.next());
          return value;
        }),
      ({ value }) => millis.includes(value),
    );
  },
})) satisfies Library;

let hooks: typeof import("node:async_hooks") | undefined;

/** Has `f` run in the `AsyncLocalStorage` context of this call, on hosts that have such a thing. */
export function inThisContext(f: () => unknown): () => unknown {
  hooks ??= globalThis.process?.getBuiltinModule?.("node:async_hooks");
  if (!hooks) return f;
  const resource = new hooks.AsyncResource("AfterFunc");
  return () => resource.runInAsyncScope(f);
}

/**
 * Has `using` call `dispose`. Where the runtime lacks the symbol, esbuild and Babel look for the registered one.
 * A method with such a key would keep its class in every bundle.
 */
export function disposeBy(target: object, dispose: () => unknown): void {
  (target as Record<symbol, unknown>)[Symbol.dispose ?? Symbol.for("Symbol.dispose")] = dispose;
}

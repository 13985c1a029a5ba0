/** Whether this is Cloudflare Workers. */
export function isWorkers(): boolean {
  return globalThis.navigator?.userAgent === "Cloudflare-Workers";
}

/** Whether this is Node itself, and not a runtime that has some of its modules. */
export function isNode(): boolean {
  return (
    globalThis.process?.versions?.node !== undefined && !("Bun" in globalThis || "Deno" in globalThis || isWorkers())
  );
}

/** Whether this is Cloudflare Workers. */
export function isWorkers(): boolean {
  return globalThis.navigator?.userAgent === "Cloudflare-Workers";
}

/** Whether this is Node or Bun, and not another runtime that has some of Node's modules. */
export function isNodeOrBun(): boolean {
  return globalThis.process?.versions?.node !== undefined && !("Deno" in globalThis || isWorkers());
}

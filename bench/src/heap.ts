/** The bytes that are alive on the heap. It needs --expose-gc. */
export function heapBytes(): number {
  (globalThis.gc as () => void)();
  return process.memoryUsage().heapUsed;
}

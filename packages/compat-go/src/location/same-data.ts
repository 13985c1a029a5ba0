/** Whether two things hold the same data in their own fields, as a deep clone and its original do. */
export function haveSameData(a: unknown, b: unknown, compared: Set<unknown> = new Set()): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  // A plugin's data may run in a circle.
  if (compared.has(a)) return true;
  compared.add(a);
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => haveSameData(value, Reflect.get(b, key), compared))
  );
}

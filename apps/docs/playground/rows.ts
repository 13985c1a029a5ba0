import { attempt } from "./attempt.ts";

/** A line of a table. With `isRefusal`, the value says why there is none. */
export type Row = [name: string, value: string, isRefusal?: true];

/** The row of what `write` gives. If the library refuses, it has `reason`, or else the library's own. */
export function rowOf(name: string, write: () => string, reason?: string): Row {
  const { value, fault } = attempt(write);
  return fault ? [name, reason ?? fault.message, true] : [name, value];
}

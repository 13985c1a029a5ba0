import type { Entry } from "./entries.ts";

/** How to get an instance of each class that is exported only as a type. */
const TYPE_ONLY_CLASSES: Record<string, string> = {
  "time.Channel": "time.After(time.Hour.Mul(0))",
  "time.Chan": "time.MakeChan?.()",
  "time.SendCase": "time.MakeChan?.().SendCase(0)",
  "testing.VirtualClock": "((clock) => (clock.Restore(), clock))(testing.UseVirtualClock())",
};

/** Bundlers turn classes into expressions, and rename them, but only a class has a `prototype` that is read-only. */
export function isClass(value: unknown): value is { prototype: object } {
  return typeof value === "function" && Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false;
}

/** The public name of each class, such as `time.Time`, by its prototype. */
export async function classesOf(
  entries: Map<string, Entry>,
  evaluate: (source: string) => Promise<[unknown]>,
): Promise<Map<object, string>> {
  const classes = new Map<object, string>();
  for (const [variable, { exports }] of entries) {
    for (const [key, value] of Object.entries(exports)) {
      if (isClass(value)) classes.set(value.prototype, `${variable}.${key}`);
    }
  }
  for (const [name, source] of Object.entries(TYPE_ONLY_CLASSES)) {
    const [instance] = await evaluate(source);
    if (instance !== undefined) classes.set(Object.getPrototypeOf(instance), name);
  }
  return classes;
}

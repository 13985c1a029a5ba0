/** Lets these methods be passed as values, as Go's can: `finally(timer.Stop)`. */
export function bindMethods<Name extends string>(target: Record<Name, (d: never) => unknown>, ...names: Name[]): void {
  for (const name of names) target[name] = target[name].bind(target);
}

// The values of contexts. As in Go, each is a link in a list that runs towards the root.

interface Link {
  readonly key: unknown;
  readonly value: unknown;
  readonly next: Link | undefined;
  /** It is kept alive, since Node 20 would collect an `AbortSignal.timeout` that only `AbortSignal.any` refers to. */
  readonly parent: AbortSignal | undefined;
}

const links = /* @__PURE__ */ new WeakMap<AbortSignal, Link>();

/** Gives `signal` the values of `parent`. */
export function inheritValues(signal: AbortSignal, parent: AbortSignal | undefined): void {
  const link = parent && links.get(parent);
  if (link) links.set(signal, link);
}

/** Gives `signal` the values of `parent`, and one more. */
export function addValue(signal: AbortSignal, parent: AbortSignal | undefined, key: unknown, value: unknown): void {
  links.set(signal, { key, value, next: parent && links.get(parent), parent });
}

/** The nearest value of `key`. Keys compare as a Map's do. */
export function findValue(signal: AbortSignal | undefined, key: unknown): unknown {
  let link = signal && links.get(signal);
  while (link && link.key !== key && !Object.is(link.key, key)) link = link.next;
  return link?.value;
}

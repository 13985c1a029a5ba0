/** An integer argument. A `number` must be whole. ±Infinity counts as overflow. */
export type Integer = number | bigint;

const MAX_SHOWN_LENGTH = 64;

/** A value as an error message shows it: short, whatever its size. */
export function show(value: unknown): string {
  const isObject = Object(value) === value;
  if (isObject) return `${(value as object).constructor?.name} object`;
  const text = String(value).slice(0, MAX_SHOWN_LENGTH);
  return typeof value === "string" ? JSON.stringify(text) : text;
}

/** Throws the error for a bad argument, by default one of the wrong type; `expected` says what to write instead. */
export function refuse(
  name: string,
  expected: string,
  value: unknown,
  kind: new (message: string) => Error = TypeError,
): never {
  throw new kind(`${name} must be ${expected}, got ${show(value)}`);
}

/** `refuse`, for an optional argument: `texts.map(f)` puts an index there. */
export function refuseMaybeIndex(name: string, expected: string, value: unknown): never {
  if (!Number.isInteger(value)) refuse(name, expected, value);
  throw new TypeError(`${name} must be ${expected}, got ${value}: if map passed an index, write map((x) => f(x))`);
}

/** Checks an integer argument and gives the nearest number, which is exact if it is a safe integer. */
export function checkInteger(name: string, value: Integer): number {
  if (typeof value === "number" && Math.floor(value) === value) return value;
  if (typeof value === "bigint") return Number(value);
  return refuse(name, "an integer", value, typeof value === "number" ? RangeError : TypeError);
}

/** Checks an integer argument that runs from `min` to `max`. */
export function checkRange(name: string, value: Integer, min: number, max: number): number {
  const integer = checkInteger(name, value);
  if (integer < min || integer > max) refuse(name, `from ${min} to ${max}`, value, RangeError);
  return integer;
}

/** The sum of the infinite values among some terms: 0 where there are none. Opposite infinities have no sum. */
export function infiniteSum(...terms: Integer[]): number {
  const hasPositive = terms.includes(Infinity);
  const hasNegative = terms.includes(-Infinity);
  if (hasPositive && hasNegative) throw new RangeError("Infinity - Infinity has no answer");
  if (hasPositive) return Infinity;
  return hasNegative ? -Infinity : 0;
}

/** Checks an option that is one of a few words. */
export function checkChoice(name: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  const expected = `one of ${choices.join(", ")}`;
  if (typeof value === "string") refuse(name, expected, value, RangeError);
  refuseMaybeIndex(name, expected, value);
}

/** Whether `value` is a Uint8Array. It knows those of another realm too, such as a test runner's. */
export function isBytes(value: unknown): value is Uint8Array {
  if (value instanceof Uint8Array) return true;
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** Whether `value` is a number that fits 32 bits, on which sums are exact and quick. */
export function isInt32(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

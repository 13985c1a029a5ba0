/**
 * An error that Go returns, or a panic. `message` is exactly Go's, so any advice is in `hint`.
 *
 * @example
 * try {
 *   time.LoadLocation("asia/tokyo");
 * } catch (error) {
 *   console.error((error as time.GoError).hint);
 * }
 */
export interface GoError extends Error {
  /** What to write instead, where gotime can tell. */
  readonly hint?: string;
}

/** A GoError, by default a plain `Error`. */
export function goError(message: string, hint?: string, kind: new (message: string) => Error = Error): GoError {
  const error = new kind(message);
  return hint ? Object.assign(error, { hint }) : error;
}

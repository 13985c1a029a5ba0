/** The values in turn, for ever. */
export async function* cycle(values: number[]): AsyncGenerator<number, never> {
  for (;;) for (let index = 0; index < values.length; index++) yield values[index]!;
}

/** A promise that is never settled. A race takes a new one each time, because it leaves a listener on every loser. */
export function pending(): Promise<never> {
  return new Promise(() => {});
}

/** Park and Miller's generator: numbers between 0 and 1, the same in every run. */
export function seededRandom(): () => number {
  let state = 20_060_102;
  return () => {
    state = (state * 48_271) % 0x7fff_ffff;
    return state / 0x7fff_ffff;
  };
}

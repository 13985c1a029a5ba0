import { MINUTES_PER_HOUR, SECONDS_PER_MINUTE } from "./units.ts";

/** The remainder that goes with `Math.floor(dividend / divisor)`: from 0 up to the positive divisor, and never -0. */
export function floorMod(dividend: number, divisor: number): number {
  return dividend - Math.floor(dividend / divisor) * divisor;
}

/** A count of seconds that is not negative, as a clock shows it. The hours may pass 23. */
export function splitSeconds(seconds: number): { hour: number; minute: number; second: number } {
  const minutes = Math.floor(seconds / SECONDS_PER_MINUTE);
  const hour = Math.floor(minutes / MINUTES_PER_HOUR);
  return { hour, minute: minutes - hour * MINUTES_PER_HOUR, second: seconds - minutes * SECONDS_PER_MINUTE };
}

import { MINUTES_PER_HOUR, SECONDS_PER_MINUTE } from "./units.ts";

/** The remainder that goes with `Math.floor(dividend / divisor)`: from 0 up to the positive divisor, and never -0. */
export function floorMod(dividend: number, divisor: number): number {
  return dividend - Math.floor(dividend / divisor) * divisor;
}

/** A count of seconds that is not negative, as a clock shows it. The hours may pass 23. */
export function splitSeconds(seconds: number): { hour: number; minute: number; second: number } {
  // Division of 32-bit integers is much the quicker.
  const isSmall = (seconds | 0) === seconds;
  const minutes = isSmall ? ((seconds | 0) / SECONDS_PER_MINUTE) | 0 : Math.floor(seconds / SECONDS_PER_MINUTE);
  const hour = isSmall ? (minutes / MINUTES_PER_HOUR) | 0 : Math.floor(minutes / MINUTES_PER_HOUR);
  return { hour, minute: minutes - hour * MINUTES_PER_HOUR, second: seconds - minutes * SECONDS_PER_MINUTE };
}

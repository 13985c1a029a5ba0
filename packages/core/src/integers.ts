import { MINUTES_PER_HOUR, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "./units.ts";

const MAX_INT32 = 0x7fff_ffff;

/** The remainder that goes with `Math.floor(dividend / divisor)`: from 0 up to the positive divisor, and never -0. */
export function floorMod(dividend: number, divisor: number): number {
  return dividend - Math.floor(dividend / divisor) * divisor;
}

/** A count of seconds that is not negative, as a clock shows it. The hours may pass 23. */
export function splitSeconds(seconds: number): { hour: number; minute: number; second: number } {
  if (seconds > MAX_INT32) return splitLongSeconds(seconds);
  const minutes = ((seconds | 0) / SECONDS_PER_MINUTE) | 0;
  const hour = (minutes / MINUTES_PER_HOUR) | 0;
  return { hour, minute: minutes - hour * MINUTES_PER_HOUR, second: seconds - minutes * SECONDS_PER_MINUTE };
}

function splitLongSeconds(seconds: number): ReturnType<typeof splitSeconds> {
  return { ...splitSeconds(seconds % SECONDS_PER_HOUR), hour: Math.floor(seconds / SECONDS_PER_HOUR) };
}

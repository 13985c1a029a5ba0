const QUARTER_HOUR = 900;
const QUARTERS_PER_DAY = 96;

/** Keeps what `make` gives for each usual offset, as parsed times share a few. An array is quicker than a Map. */
export function perQuarterHour<T>(make: (offset: number) => T): (offset: number) => T {
  const made: T[] = [];
  return (offset) => {
    const quarters = (offset / QUARTER_HOUR) | 0;
    if (quarters * QUARTER_HOUR !== offset || Math.abs(quarters) > QUARTERS_PER_DAY) return make(offset);
    const place = quarters + QUARTERS_PER_DAY;
    made[place] ??= make(offset);
    return made[place];
  };
}

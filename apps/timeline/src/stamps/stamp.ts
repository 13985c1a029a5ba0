/** Where a timestamp stands in its line. */
export interface Extent {
  start: number;
  end: number;
}

/** A date and a time of day, in the parts that `parseTimestamp` reads. */
export interface DateStamp extends Extent {
  form: string;
  year: string | undefined;
  month: string;
  day: string;
  hour: string;
  minute: string;
  second: string;
  /** Its digits, or nothing. */
  fraction: string;
  /** `AM`, `PM` or nothing. */
  meridiem: string;
  /** An offset, an abbreviation, the name of a zone, or nothing. */
  zone: string;
}

/** A count since 1970. */
export interface UnixStamp extends Extent {
  form: string;
  count: string;
}

/** A timestamp that has been found, but not yet read. */
export type Stamp = DateStamp | UnixStamp;

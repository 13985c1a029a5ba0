// Not an entry of the package: the build copies these constants into every package that imports them.

export const NANOS_PER_MICRO = 1e3;
export const NANOS_PER_MILLI = 1e6;
export const NANOS_PER_SECOND = 1e9;
export const NANOS_PER_DAY = 8.64e13;
export const MICROS_PER_SECOND = 1e6;
export const MILLIS_PER_SECOND = 1e3;
export const MILLIS_PER_DAY = 8.64e7;
export const SECONDS_PER_MINUTE = 60;
export const SECONDS_PER_HOUR = 3600;
export const SECONDS_PER_DAY = 86_400;
export const MINUTES_PER_HOUR = 60;
export const HOURS_PER_DAY = 24;
export const DAYS_PER_WEEK = 7;
export const MONTHS_PER_YEAR = 12;
export const FRACTION_DIGITS = 9;
/** The hour at which a 12-hour clock starts again. */
export const NOON = 12;
/** The lengths of `2006-01-02` and of `2006-01-02T15:04:05`. */
export const DATE_LENGTH = 10;
export const DATE_TIME_LENGTH = 19;
/** The letters in `Jan` and `Mon`. */
export const SHORT_NAME_LENGTH = 3;

/** Every calendar has left the range of Instant by this year. It is a leap year, and its days are still exact. */
export const MAX_YEAR = 1e12;
/** `Date`, Intl and Temporal reach this many days either side of 1970. */
export const HOST_RANGE_DAYS = 1e8;
/** Two offsets that RFC 9636 allows differ by less than this, so no gap or fold reaches further. */
export const REACH_DAYS = 3;

/** The Gregorian calendar repeats, weekdays included, after this many years and days. */
export const YEARS_PER_CYCLE = 400;
export const DAYS_PER_CYCLE = 146_097;
/** The days from 0000-03-01 to 1970-01-01. */
export const DAYS_BEFORE_EPOCH = 719_468;
export const DAYS_PER_FOUR_YEARS = 1461;
/** March to July, and August to December. */
export const DAYS_PER_FIVE_MONTHS = 153;

/** 2^32, the worth of the high half of an int64. */
export const WORD = 0x1_0000_0000;
/** That many seconds are this many days and seconds. */
export const DAYS_PER_WORD = 49_710;
export const SECONDS_PER_WORD = 23_296;

/** The epoch day of 0001-01-01, from which Go counts. */
export const YEAR_ONE_DAY = -719_162;

export const CHAR_SPACE = 32;
export const CHAR_PLUS = 43;
export const CHAR_COMMA = 44;
export const CHAR_MINUS = 45;
export const CHAR_DOT = 46;
export const CHAR_ZERO = 48;
export const CHAR_NINE = 57;
export const CHAR_COLON = 58;
export const CHAR_T = 84;
export const CHAR_Z = 90;
export const FIRST_NON_ASCII = 0x80;

/** In UTF-8, each byte after a character's first is 10xxxxxx. */
export const UTF8_FIRST_TAIL = 0x80;
export const UTF8_LAST_TAIL = 0xbf;
export const UTF8_TAIL_BITS = 6;
export const UTF8_TAIL_MASK = 0x3f;

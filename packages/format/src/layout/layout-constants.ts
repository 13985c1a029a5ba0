/** The reference time itself, in the order of its numbers. */
export const Layout = "01/02 03:04:05PM '06 -0700";
/** C's `asctime`. It has no zone. */
export const ANSIC = "Mon Jan _2 15:04:05 2006";
/** The output of Unix's `date`. */
export const UnixDate = "Mon Jan _2 15:04:05 MST 2006";
/** Ruby's form. */
export const RubyDate = "Mon Jan 02 15:04:05 -0700 2006";
/** RFC 822. Its two-digit years are read as 1969 to 2068. */
export const RFC822 = "02 Jan 06 15:04 MST";
/** RFC 822 with a numeric offset. */
export const RFC822Z = "02 Jan 06 15:04 -0700";
/** RFC 850. Its two-digit years are read as 1969 to 2068. */
export const RFC850 = "Monday, 02-Jan-06 15:04:05 MST";
/** RFC 1123. In UTC it prints `UTC`, where HTTP wants `GMT`. */
export const RFC1123 = "Mon, 02 Jan 2006 15:04:05 MST";
/** RFC 1123 with a numeric offset. */
export const RFC1123Z = "Mon, 02 Jan 2006 15:04:05 -0700";
/** RFC 3339 in whole seconds. Parsing accepts a fraction. */
export const RFC3339 = "2006-01-02T15:04:05Z07:00";
/** RFC 3339 with nanoseconds. Trailing zeros are dropped, so sorting these strings does not sort the times. */
export const RFC3339Nano = "2006-01-02T15:04:05.999999999Z07:00";
/** A 12-hour time of day. */
export const Kitchen = "3:04PM";
/** A log stamp with no year, as syslog writes it. */
export const Stamp = "Jan _2 15:04:05";
/** `Stamp` with milliseconds. */
export const StampMilli = "Jan _2 15:04:05.000";
/** `Stamp` with microseconds. */
export const StampMicro = "Jan _2 15:04:05.000000";
/** `Stamp` with nanoseconds. */
export const StampNano = "Jan _2 15:04:05.000000000";
/** A date and time with no zone. */
export const DateTime = "2006-01-02 15:04:05";
/** A date alone. */
export const DateOnly = "2006-01-02";
/** A time of day alone. */
export const TimeOnly = "15:04:05";

export type { CheckedLayout } from "./layout/layout.ts";
export {
  ANSIC,
  DateOnly,
  DateTime,
  Kitchen,
  Layout,
  RFC822,
  RFC822Z,
  RFC850,
  RFC1123,
  RFC1123Z,
  RFC3339,
  RFC3339Nano,
  RubyDate,
  Stamp,
  StampMicro,
  StampMilli,
  StampNano,
  TimeOnly,
  UnixDate,
} from "./layout/layout-constants.ts";
export type { LayoutNames } from "./layout/layout-names.ts";
export { type ParseLayoutOptions, parse } from "./read/parse.ts";
export { ParseError, type ParseErrorReason } from "./read/parse-error.ts";
export { type ParseInCalendarOptions, parseInCalendar } from "./read/parse-in-calendar.ts";
export type { ParseOptions, ZonedInstant } from "./read/zoned-instant.ts";
export { checkLayout, type LayoutSlip } from "./slips/check-layout.ts";
export { type FormatTimestampOptions, formatTimestamp, type TimestampStyle } from "./timestamps/format-timestamp.ts";
export { type ParseTimestampOptions, parseTimestamp } from "./timestamps/parse-timestamp.ts";
export { fromProtoTimestamp, toProtoTimestamp } from "./timestamps/proto-timestamp.ts";
export { formatUnix, parseUnix, type UnixUnit } from "./timestamps/unix-text.ts";
export { type FormatOptions, format } from "./write/format.ts";

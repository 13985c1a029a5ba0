import {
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
} from "../layout/layout-constants.ts";

/** Each of Go's layout constants, by its name. */
// biome-ignore format: one name a line would hide the list
export const LAYOUTS_BY_NAME: Readonly<Record<string, string>> = {
  Layout, ANSIC, UnixDate, RubyDate, RFC822, RFC822Z, RFC850, RFC1123, RFC1123Z, RFC3339, RFC3339Nano,
  Kitchen, Stamp, StampMilli, StampMicro, StampNano, DateTime, DateOnly, TimeOnly,
};

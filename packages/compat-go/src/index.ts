/// <reference path="./host-types.ts" preserve="true" />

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
} from "@gotime/format";
export type { GoError } from "./builtins/go-error.ts";
export type { Case, SelectCase, Selected, TryCase } from "./channels/case-types.ts";
export { type Chan, MakeChan, type SendCase } from "./channels/chan.ts";
export type { Channel } from "./channels/channel.ts";
export { ChannelOf } from "./channels/channel-of.ts";
export { Select, TrySelect } from "./channels/select.ts";
export { Now, Since, Until } from "./clock/now.ts";
export { WithDeadline, WithTimeout } from "./context/timeouts.ts";
export {
  Hour,
  MaxDuration,
  Microsecond,
  Millisecond,
  MinDuration,
  Minute,
  Nanosecond,
  Second,
  ZeroDuration,
} from "./duration/constants.ts";
export { Duration } from "./duration/duration.ts";
export { DurationOf } from "./duration/duration-of.ts";
export { ParseDuration } from "./duration/parse-duration.ts";
export { LoadLocation, LoadLocationFromTZData } from "./location/load-location.ts";
export { FixedZone, FromZone, Local, Location, SetLocal, ToZone, UTC } from "./location/location.ts";
export { DurationFromJSON, TimeFromJSON } from "./parsing/json-values.ts";
export { Parse, ParseInLocation } from "./parsing/parse.ts";
export { ParseError } from "./parsing/parse-error.ts";
export { GobDecode, UnmarshalBinary, UnmarshalJSON, UnmarshalText } from "./parsing/unmarshal.ts";
export { FromDate, FromDuration, FromInstant, ToDate, ToDuration, ToInstant } from "./time/conversions.ts";
export { Date, Unix, UnixMicro, UnixMilli } from "./time/make-time.ts";
export {
  April,
  August,
  December,
  February,
  Friday,
  January,
  July,
  June,
  March,
  May,
  Monday,
  type Month,
  MonthString,
  November,
  October,
  Saturday,
  September,
  Sunday,
  Thursday,
  Tuesday,
  Wednesday,
  type Weekday,
  WeekdayString,
} from "./time/month-weekday.ts";
export { MaxTime, MinTime, Time, ZeroTime } from "./time/time.ts";
export { NewTicker, Tick, Ticker } from "./timers/ticker.ts";
export { After, AfterFunc, NewTimer, Sleep, Timer } from "./timers/timer.ts";

export type { Codec } from "./codec/codec.ts";
export { date, dateTime, duration, encodeValue, instant, time } from "./sql/sqlite-columns.ts";

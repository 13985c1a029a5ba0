export type { Codec } from "./codec/codec.ts";
export { date, dateTime, duration, encodeValue, instant, time } from "./sql/mysql-columns.ts";

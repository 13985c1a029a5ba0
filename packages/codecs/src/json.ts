export type { Codec } from "./codec/codec.ts";
export { date, dateTime, duration, instant, intervalOf, span, time } from "./json/json-codecs.ts";

export type { Codec } from "./codec/codec.ts";
export { arrayOf } from "./postgres/arrays.ts";
export { encodeValue, pgTypes, postgresJsTypes } from "./postgres/drivers.ts";
export { intervalOf } from "./postgres/ranges.ts";
export { date, dateTime, duration, instant, span, time } from "./postgres/scalars.ts";

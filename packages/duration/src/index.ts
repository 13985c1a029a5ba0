export { Duration } from "./checked/duration.ts";
export { add, between, round, subtract, truncate } from "./checked/instant-arithmetic.ts";
export { formatIsoDuration, parseIsoDuration } from "./wire/iso-duration.ts";
export { formatLongDuration, parseLongDuration } from "./wire/long-duration.ts";
export { parseDuration } from "./wire/parse-duration.ts";
export { formatProtoDuration, fromProtoDuration, toProtoDuration } from "./wire/proto-duration.ts";

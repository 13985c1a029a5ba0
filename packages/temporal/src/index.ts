export { fromTemporalDuration, toTemporalDuration } from "./duration.ts";
export { fromTemporalZoned } from "./from-zoned.ts";
export { fromTemporalInstant, toTemporalInstant } from "./instant.ts";
export { toTemporalPlain } from "./plain.ts";
export type {
  RuntimeTemporal,
  TemporalApi,
  TemporalDuration,
  TemporalInstant,
  TemporalZonedDateTime,
} from "./temporal-api.ts";
export { toTemporalZoned } from "./to-zoned.ts";

export { CivilDate } from "./date/civil-date.ts";
export { addSpan } from "./spans/add-span.ts";
export type { Span, SpanLike } from "./spans/span.ts";
export { type SpanOptions, spanBetween } from "./spans/span-between.ts";
export type { CivilUnit } from "./starts/date-units.ts";
export { type StartOptions, startOf, startOfNext } from "./starts/start-of.ts";
export { formatSpan } from "./text/format-span.ts";
export { parseSpan } from "./text/parse-span.ts";

// For the sibling packages. Nothing here is promised to users.

export { encodeUtf8 } from "./encode-utf8.ts";
export { bytesAsText, goQuote, joinBytes, splitIntoBytes } from "./go-strings.ts";
// The build sends the siblings here for the public names too, so that a program loads fewer files.
export * from "./index.ts";
export { compileLayout } from "./layout/layout.ts";
export { WEEKDAY_NAMES } from "./layout/names.ts";
export { offsetsOfAbbreviation } from "./read/abbreviation.ts";
export { mismatchMessage } from "./read/parse-error.ts";
export { perQuarterHour } from "./read/quarter-hours.ts";
export { readByGoRules, readLayout } from "./read/read-layout.ts";
export type { Reading } from "./read/reading.ts";
export { writeTime } from "./write/write-layout.ts";

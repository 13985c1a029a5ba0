// For the sibling packages, and for this package's own module per zone. Nothing here is promised to users.

export { unpackZone } from "./formats/packed-zone.ts";
export type { FoundLocal } from "./host/host-local.ts";
// The build sends the siblings here for the public names too, so that a program loads fewer files.
export * from "./index.ts";
export { loadExactly, spellingOf } from "./lookup/load-zone.ts";
export { findLocal } from "./lookup/local-zone.ts";
export { ZoneError } from "./zone-error.ts";

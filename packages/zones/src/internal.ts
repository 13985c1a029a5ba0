// For the sibling packages, and for this package's own module per zone. Nothing here is promised to users.

export { unpackZone } from "./formats/packed-zone.ts";
export type { FoundLocal } from "./host/host-local.ts";
export { loadExactly, spellingOf } from "./lookup/load-zone.ts";
export { findLocal } from "./lookup/local-zone.ts";
export { ZoneError } from "./zone-error.ts";

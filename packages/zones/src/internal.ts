// For the sibling packages, and for this package's own module per zone. Nothing here is promised to users.

export { unpackZone } from "./formats/packed-zone.ts";
export { parseTzif } from "./formats/tzif.ts";
export type { FoundLocal } from "./host/host-local.ts";
// Built siblings import this entry alone, which spares Node the load of a second module.
export * from "./index.ts";
export { loadExactly, spellingOf } from "./lookup/load-zone.ts";
export { findLocal } from "./lookup/local-zone.ts";
export { ZoneError } from "./zone-error.ts";

// Not exported. The build splits here, which puts the embedded data in a module of its own that a bundler can load late.

export { unpackZone } from "./formats/packed-zone.ts";
export { parseTzif } from "./formats/tzif.ts";
export { folderSource } from "./host/folder-source.ts";
export { systemSource, zoneinfoSource } from "./host/host-sources.ts";
export { zipSource } from "./host/zip-source.ts";
export { intlSource } from "./intl/intl-source.ts";
export { canonicalZoneName } from "./names/canonical-name.ts";
export { posixZone } from "./rules/posix-zone.ts";
export { nextTransition, previousTransition } from "./rules/transitions.ts";
export { ZoneError } from "./zone-error.ts";

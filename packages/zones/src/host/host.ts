// What the lookup of a name needs of files and the environment. The build for browsers has host.browser.ts in its place.

export { hostSources, withHostSources, zoneinfoPath } from "./host-sources.ts";

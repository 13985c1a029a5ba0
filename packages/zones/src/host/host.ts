// All that needs files or an environment. The build for browsers has host.browser.ts in its place.

export { hostLocal } from "./host-local.ts";
export { hostSources } from "./host-sources.ts";

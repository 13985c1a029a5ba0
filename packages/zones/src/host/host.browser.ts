// Stands in for host.ts in the build for browsers, which keeps file-system code out of their bundles.

import type * as host from "./host.ts";

export const hostLocal: typeof host.hostLocal = () => undefined;
export const hostSources: typeof host.hostSources = [];

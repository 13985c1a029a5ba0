// Stands in for host.ts in the build for browsers, which keeps file-system code out of their bundles.

import type * as host from "./host.ts";

export const hostSources: typeof host.hostSources = [];
export const withHostSources: typeof host.withHostSources = (embedded) => [embedded];
export const zoneinfoPath: typeof host.zoneinfoPath = () => "";

// Stands in for local-zone.ts in the build for browsers, where the local zone needs no files and no embedded data.

import type { Zone } from "@gotime/core";
import { runtimeZone } from "../intl/intl-zone.ts";
import type * as onHost from "./local-zone.ts";

let local: Zone | undefined;

export const findLocal: typeof onHost.findLocal = () => ({ zone: runtimeZone(), goName: "Local" });

export const localZone: typeof onHost.localZone = () => {
  local ??= runtimeZone();
  return local;
};

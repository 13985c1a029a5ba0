import type { Zone } from "@gotime/core";
import { hostLocal } from "../host/host.ts";
import type { FoundLocal } from "../host/host-local.ts";
import { runtimeZone } from "../intl/intl-zone.ts";

let local: Zone | undefined;

/** Looks for the local zone afresh. */
export function findLocal(): FoundLocal {
  return hostLocal() ?? { zone: runtimeZone(), goName: "Local" };
}

/**
 * The zone of this machine, found once. It follows `TZ` and /etc/localtime as Go does, so a bad `TZ` means UTC.
 * Where there are none, as in browsers and on Windows, it is the runtime's zone, with the limits of `intlSource`.
 * Its name is IANA's where that can be known.
 */
export function localZone(): Zone {
  local ??= findLocal().zone;
  return local;
}

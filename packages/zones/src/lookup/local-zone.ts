import type { Zone } from "@gotime/core";
import { embeddedSource } from "../embedded/embedded-source.ts";
import { type FoundLocal, hostLocal } from "../host/host-local.ts";
import { libcZone } from "../rules/posix-zone.ts";
import { loadExactly } from "./load-zone.ts";

let local: Zone | undefined;

/** Looks for Go's local zone afresh. */
export function findLocal(): FoundLocal {
  return hostLocal({ load: loadExactly, loadEmbedded: embeddedSource.load });
}

/**
 * The zone of this machine, found once. It follows `TZ` and /etc/localtime, and where those name a zone it has the data
 * that `loadZone` gives for that name. `TZ` may be a POSIX rule too; any other `TZ` means UTC. Where there are neither,
 * as on Windows, it is the embedded data for the zone that Intl names, or UTC if the runtime has no Intl. A browser's
 * bundle lacks that data, and uses Intl's zone, with the limits of `intlSource`. Its name is IANA's where that can be
 * known.
 *
 * @example
 * const { hour } = toCivil(Instant.now(), { zone: localZone() });
 * console.log(hour < 12 ? "Good morning" : "Hello");
 */
export function localZone(): Zone {
  if (!local) {
    const { zone, unknownSetting = "" } = findLocal();
    local = libcZone(unknownSetting) ?? zone;
  }
  return local;
}

import type { Zone, ZoneSource } from "@gotime/core";
import { remember } from "@gotime/core/internal";
import { checkZoneName } from "./zone-name.ts";

/** A source that can list its names. */
export interface ListedSource extends ZoneSource {
  /** The names that `load` knows. */
  names(): readonly string[];
}

/** Room for every IANA name. */
export const MAX_CACHED_ZONES = 1024;

/** A source that checks each name, and reads each zone, its list of names and its version once, when first asked. */
export function cachedSource(
  read: (name: string) => Zone | undefined,
  list: () => string[],
  readVersion?: () => string | undefined,
): ListedSource {
  const zones = new Map<string, Zone>();
  let names: readonly string[] | undefined;
  let version: string | undefined;
  return {
    load(name) {
      checkZoneName(name);
      if (zones.has(name)) return zones.get(name);
      const zone = read(name);
      return zone && remember(zones, MAX_CACHED_ZONES, name, zone);
    },
    names() {
      names ??= list().sort();
      return names;
    },
    get version() {
      version ??= readVersion?.();
      return version;
    },
  };
}

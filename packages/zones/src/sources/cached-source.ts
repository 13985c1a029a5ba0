import type { Zone, ZoneSource } from "@gotime/core";
import { memoize } from "@gotime/core/internal/arguments";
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
  let names: readonly string[] | undefined;
  let version: string | undefined;
  return {
    load: memoize(MAX_CACHED_ZONES, (name: string) => {
      checkZoneName(name);
      return read(name);
    }),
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

import { loadExactly } from "../lookup/load-zone.ts";
import type { ListedSource } from "../sources/cached-source.ts";
import { checkZoneName } from "../sources/zone-name.ts";
import { WINDOWS_NAMES } from "./name-tables.ts";

let table: Map<string, string> | undefined;

function ianaNames(): Map<string, string> {
  table ??= new Map(WINDOWS_NAMES.split("\n").map((line) => line.split("=") as [string, string]));
  return table;
}

/**
 * The zones by their Windows names, as Outlook, .NET and SQL Server give them, after Unicode CLDR. Each is the zone that
 * `loadZone` gives for the name's main city, and has that zone's IANA name.
 *
 * @example
 * loadZone("W. Europe Standard Time", [windowsSource]).name; // "Europe/Berlin"
 */
export const windowsSource: ListedSource = {
  load(name) {
    checkZoneName(name);
    const ianaName = ianaNames().get(name);
    return ianaName === undefined ? undefined : loadExactly(ianaName);
  },
  names: () => [...ianaNames().keys()].sort(),
};

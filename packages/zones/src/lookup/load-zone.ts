import type { Zone, ZoneSource } from "@gotime/core";
import { refuse } from "@gotime/core/internal";
import { embeddedSource } from "../embedded/embedded-source.ts";
import { hostSources } from "../host/host.ts";
import { firstZone } from "../sources/first-zone.ts";
import { checkZoneName } from "../sources/zone-name.ts";
import { ZoneError } from "../zone-error.ts";

/**
 * The zone of an IANA name, in any letter case, from the first source that has it. `zone.name` is the source's
 * spelling, with links unresolved. The default sources are `zoneinfoSource`, `systemSource` and `embeddedSource`.
 * An unknown name is a `RangeError`. So is a corrupt or unreadable file, unless a later source has the zone.
 *
 * @example
 * loadZone("asia/tokyo").name; // "Asia/Tokyo"
 * loadZone("Mars/Olympus"); // throws RangeError: unknown time zone Mars/Olympus
 */
export function loadZone(name: string, sources: readonly ZoneSource[] = defaultSources()): Zone {
  checkSources(sources);
  checkZoneName(name);
  // A folder would open `Asia//Tokyo` too, but that is no zone's name.
  const isPlain = name.split("/").every((part) => part !== "" && part !== ".");
  const zone = isPlain && firstZone([loadExactly, loadRespelled], (load) => load(name, sources));
  if (!zone) throw new ZoneError(`unknown time zone ${name}`);
  return zone;
}

/**
 * The names that the sources list, sorted, each once. The default sources are those of `loadZone`.
 *
 * @example
 * zoneNames().includes("America/New_York"); // true
 */
export function zoneNames(sources: readonly ZoneSource[] = defaultSources()): string[] {
  checkSources(sources);
  return [...new Set(sources.flatMap((source) => source.names?.() ?? []))].sort();
}

/** The zone of exactly that name, if a source has it. */
export function loadExactly(name: string, sources = defaultSources()): Zone | undefined {
  checkZoneName(name);
  return firstZone(sources, (source) => source.load(name));
}

/** The listed name that differs from `name` in letter case at most. */
export function spellingOf(name: string, sources = defaultSources()): string | undefined {
  const lower = name.toLowerCase();
  // The embedded data comes last, and lists its names without reading a folder.
  for (const source of [...sources].reverse()) {
    const spelling = source.names?.().find((other) => other.length === name.length && other.toLowerCase() === lower);
    if (spelling) return spelling;
  }
  return undefined;
}

function loadRespelled(name: string, sources: readonly ZoneSource[]): Zone | undefined {
  const spelling = spellingOf(name, sources);
  return spelling ? loadExactly(spelling, sources) : undefined;
}

function defaultSources(): readonly ZoneSource[] {
  return [...hostSources, embeddedSource];
}

function checkSources(sources: readonly ZoneSource[]): void {
  if (!Array.isArray(sources) || !sources.every((source) => typeof source?.load === "function")) {
    refuse("sources", "an array of zone sources, such as [embeddedSource]", sources);
  }
}

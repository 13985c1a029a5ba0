import type { Zone, ZoneSource } from "@gotime/core";
import { memoize, refuseMaybeIndex } from "@gotime/core/internal/arguments";
import { embeddedSource } from "../embedded/embedded-source.ts";
import { withHostSources, zoneinfoPath } from "../host/host.ts";
import { offsetZone } from "../rules/offset-zone.ts";
import { MAX_CACHED_ZONES } from "../sources/cached-source.ts";
import { firstZone } from "../sources/first-zone.ts";
import { checkZoneName, unknownZone } from "../sources/zone-name.ts";

/** A zone and the source that had it. An offset has none. */
interface Answer {
  zone: Zone;
  source?: ZoneSource;
}

let defaults: readonly ZoneSource[] | undefined;

/**
 * The zone of an IANA name, in any letter case, from the first source that has it. `zone.name` is the source's
 * spelling, with links unresolved. The default sources are `zoneinfoSource`, then `systemSource` and `embeddedSource`
 * with the newer release first. An offset (`+05:30`, `+0530` or `+05`) gives a fixed zone, as in Temporal.
 * An unknown name is a `RangeError`. So is a corrupt or unreadable file, unless a later source has the zone.
 *
 * @example
 * loadZone("asia/tokyo").name; // "Asia/Tokyo"
 * loadZone("+0530").name; // "+05:30"
 * loadZone("Mars/Olympus"); // throws RangeError: unknown time zone Mars/Olympus
 */
export function loadZone(name: string, sources?: readonly ZoneSource[]): Zone {
  return sources === undefined ? loadByDefault(name) : findZone(name, sources).zone;
}

/**
 * The release of the data that `loadZone` gives for the same arguments, such as `2025b`. It is `undefined` for an
 * offset, and where the source does not say. It fails as `loadZone` does.
 *
 * @example
 * zoneVersion("Asia/Tokyo", [embeddedSource]) === embeddedSource.version; // true
 */
export function zoneVersion(name: string, sources: readonly ZoneSource[] = defaultSources()): string | undefined {
  return findZone(name, sources).source?.version;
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

/** The zone of exactly that name, if a default source has it. */
export const loadExactly: (name: string) => Zone | undefined = /* @__PURE__ */ remembering(
  (name) => findExactly(name, defaultSources())?.zone,
);

const loadByDefault = /* @__PURE__ */ remembering((name) => findZone(name, defaultSources()).zone);

/** The listed name that differs from `name` in letter case at most. */
export function spellingOf(name: string, sources = defaultSources()): string | undefined {
  const lower = name.toLowerCase();
  // The embedded data lists its names without reading a folder, and comes last in most lists.
  for (const source of sources === defaults ? [embeddedSource, ...sources] : [...sources].reverse()) {
    const spelling = source.names?.().find((other) => other.length === name.length && other.toLowerCase() === lower);
    if (spelling) return spelling;
  }
  return undefined;
}

/** Keeps what the default sources answer, which never changes while `ZONEINFO` is not set. */
function remembering<Found extends Zone | undefined>(load: (name: string) => Found): (name: string) => Found {
  const remembered = memoize(MAX_CACHED_ZONES, load);
  return (name) => (zoneinfoPath() ? load(name) : remembered(name));
}

function findZone(name: string, sources: readonly ZoneSource[]): Answer {
  checkSources(sources);
  checkZoneName(name);
  // A folder would open `Asia//Tokyo` too, but that is no zone's name.
  const isPlain = !/(?:^|\/)\.?(?:\/|$)/.test(name);
  const answer = isPlain && firstZone([findExactly, findOffset, findRespelled], (find) => find(name, sources));
  if (!answer) throw unknownZone(name);
  return answer;
}

function findExactly(name: string, sources: readonly ZoneSource[]): Answer | undefined {
  checkZoneName(name);
  return firstZone(sources, (source) => {
    const zone = source.load(name);
    return zone && { zone, source };
  });
}

function findOffset(name: string): Answer | undefined {
  const zone = offsetZone(name);
  return zone && { zone };
}

function findRespelled(name: string, sources: readonly ZoneSource[]): Answer | undefined {
  const spelling = spellingOf(name, sources);
  return spelling ? findExactly(spelling, sources) : undefined;
}

function defaultSources(): readonly ZoneSource[] {
  defaults ??= withHostSources(embeddedSource);
  return defaults;
}

function checkSources(sources: readonly ZoneSource[]): void {
  if (!Array.isArray(sources) || !sources.every((source) => typeof source?.load === "function")) {
    refuseMaybeIndex("sources", "an array of zone sources, such as [embeddedSource]", sources);
  }
}

import { hostSources } from "../host/host.ts";
import { intlSource } from "../intl/intl-source.ts";
import { offsetZone } from "../rules/offset-zone.ts";
import { checkZoneName, unknownZone } from "../sources/zone-name.ts";
import { PLACES } from "./name-tables.ts";

/** By each name in lower case. */
let canonicalNames: Map<string, string> | undefined;

/**
 * Today's name for a zone, given any of its IANA names in any letter case: what Temporal calls the primary identifier.
 * A zone that IANA lists for a country stays itself, and the names of UTC and GMT give `UTC`. An offset gives `+05:30`.
 * A name that is newer than this package stays itself if the host lists it. Any other is a `RangeError`.
 *
 * @example
 * canonicalZoneName("Asia/Calcutta"); // "Asia/Kolkata"
 * canonicalZoneName("us/eastern"); // "America/New_York"
 * canonicalZoneName("Europe/Oslo"); // "Europe/Oslo"
 */
export function canonicalZoneName(name: string): string {
  checkZoneName(name);
  canonicalNames ??= readPlaces();
  const canonical = canonicalNames.get(name.toLowerCase()) ?? offsetZone(name)?.name ?? listedByHost(name);
  if (canonical === undefined) throw unknownZone(name);
  return canonical;
}

function readPlaces(): Map<string, string> {
  const places = PLACES.split("\n").map((line) => line.split(" "));
  return new Map(places.flatMap((names) => names.map((name) => [name.toLowerCase(), names[0] as string])));
}

function listedByHost(name: string): string | undefined {
  const lower = name.toLowerCase();
  return [...hostSources, intlSource]
    .flatMap((source) => source.names())
    .find((other) => other.toLowerCase() === lower);
}

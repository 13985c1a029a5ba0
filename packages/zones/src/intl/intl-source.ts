import { cachedSource, type ListedSource } from "../sources/cached-source.ts";
import { intlZone } from "./intl-zone.ts";

/**
 * The runtime's own data, through Intl, which adds no data to a bundle. Offsets and transitions are exact by that data.
 * Intl tells no more: abbreviations are numeric, and `isDst` is true where clocks go forward for less than a year.
 * In a runtime with no Intl it is empty.
 *
 * @example
 * intlSource.load("Asia/Tokyo")?.periodAt(Instant.fromUnix(0)).abbreviation; // "+09"
 */
export const intlSource: ListedSource = /* @__PURE__ */ cachedSource(
  intlZone,
  () => globalThis.Intl?.supportedValuesOf?.("timeZone") ?? [],
);

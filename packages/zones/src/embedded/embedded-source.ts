import { unpackZone } from "../formats/packed-zone.ts";
import { cachedSource, type ListedSource } from "../sources/cached-source.ts";
import { DATA, VERSION } from "./embedded-data.ts";

/** The packed zone of an embedded name. A search of the text is quicker than building a table for one use. */
export function packedZone(name: string): string | undefined {
  const place = /[\s|]/.test(name) ? -1 : DATA.names.indexOf(` ${name} `);
  return place < 0 ? undefined : DATA.zones.split("\n", DATA.names.slice(0, place).split("\n").length).at(-1);
}

/**
 * The IANA data that comes with this package: every name, with its full history. It is the same in every runtime.
 *
 * @example
 * embeddedSource.names().includes("Europe/Kyiv"); // true
 */
export const embeddedSource: ListedSource = /* @__PURE__ */ cachedSource(
  (name) => {
    const packed = packedZone(name);
    return packed === undefined ? undefined : unpackZone(name, packed);
  },
  () => DATA.names.match(/[^\s|]+/g) ?? [],
  () => VERSION,
);

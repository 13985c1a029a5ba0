import { unpackZone } from "../formats/packed-zone.ts";
import { cachedSource, type ListedSource } from "../sources/cached-source.ts";
import { NAMES, VERSION, ZONES } from "./embedded-data.ts";

/** The packed zone of an embedded name. A search of the text is quicker than building a table for one use. */
export function packedZone(name: string): string | undefined {
  const place = /[\s|]/.test(name) ? -1 : NAMES.indexOf(` ${name} `);
  return place < 0 ? undefined : ZONES.split("\n", NAMES.slice(0, place).split("\n").length).at(-1);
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
  () => NAMES.match(/[^\s|]+/g) ?? [],
  () => VERSION,
);

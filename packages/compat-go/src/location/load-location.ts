import { parseTzif } from "@gotime/zones";
import { loadExactly, spellingOf, ZoneError } from "@gotime/zones/internal";
import { toBytes } from "../builtins/bytes.ts";
import { goError } from "../builtins/go-error.ts";
import { Local, type Location, newLocation, UTC } from "./location.ts";

/**
 * The Location of an IANA name, from `ZONEINFO`, or else from the newer of the system's data and the embedded data.
 * `""` and `"UTC"` give `UTC`, and `"Local"` gives `Local`. Letter case matters: the error's `hint` has the right
 * spelling. An unknown name throws Go's error. Each call gives a new Location, so compare them by `String()`.
 *
 * @example
 * time.Unix(0, 0).In(time.LoadLocation("Asia/Tokyo")).Format("15:04 MST"); // "09:00 JST"
 * time.LoadLocation("asia/tokyo"); // throws Error: unknown time zone asia/tokyo
 */
export function LoadLocation(name: string): Location {
  if (name === "" || name === "UTC") return UTC;
  if (name === "Local") return Local;
  const zone = withGoErrors(() => loadExactly(name));
  if (zone) return newLocation(zone, name);
  const spelling = name.toLowerCase() === "local" ? "Local" : spellingOf(name);
  throw goError(`unknown time zone ${name}`, spelling && spelling !== name ? `write "${spelling}"` : undefined);
}

/**
 * The Location called `name` that the contents of a TZif file describe. Data past 10 MiB is refused.
 *
 * @example
 * import { readFileSync } from "node:fs";
 * const tokyo = time.LoadLocationFromTZData("Tokyo", readFileSync("/usr/share/zoneinfo/Asia/Tokyo"));
 * time.Unix(0, 0).In(tokyo).Zone(); // ["JST", 32400]
 */
export function LoadLocationFromTZData(name: string, data: Uint8Array | string): Location {
  const zone = withGoErrors(() => parseTzif(name, toBytes("data", data)));
  return newLocation(zone, name);
}

function withGoErrors<T>(load: () => T): T {
  try {
    return load();
  } catch (error) {
    throw error instanceof ZoneError ? goError(error.summary, error.detail) : error;
  }
}

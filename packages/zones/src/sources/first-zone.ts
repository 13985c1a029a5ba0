import { ZoneError } from "../zone-error.ts";

/** The first zone that `load` finds in any place. As in Go, a bad file is passed over, and thrown only if none is good. */
export function firstZone<Place, Found>(
  places: readonly Place[],
  load: (place: Place) => Found | undefined,
): Found | undefined {
  let firstError: ZoneError | undefined;
  for (const place of places) {
    try {
      const zone = load(place);
      if (zone) return zone;
    } catch (error) {
      if (!(error instanceof ZoneError)) throw error;
      firstError ??= error;
    }
  }
  if (firstError) throw firstError;
  return undefined;
}

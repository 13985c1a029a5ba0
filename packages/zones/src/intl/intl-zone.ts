import { type Instant, UTC, type Zone, type ZonePeriod } from "@gotime/core";
import { perObject } from "../rules/per-object.ts";
import { intlPeriods, offsetFormat } from "./intl-periods.ts";

const periodsOf = /* @__PURE__ */ perObject((zone: IntlZone) => intlPeriods(zone.timeZone));

class IntlZone implements Zone {
  readonly name: string;
  /** What Intl calls it. A runtime may have no name for its own zone. */
  readonly timeZone: string | undefined;

  constructor(name: string, timeZone: string | undefined) {
    this.name = name;
    this.timeZone = timeZone;
  }

  periodAt(instant: Instant): ZonePeriod {
    return periodsOf(this)(instant);
  }
}

/** The zone that Intl knows by `name`. An unknown name is a `RangeError`. */
export function intlZone(name: string): Zone {
  const zone = runtimeZone(name);
  // Intl gives a link's target, but mends letter case.
  return name.toUpperCase() === zone.name.toUpperCase() ? zone : new IntlZone(name, zone.name);
}

/** The zone that Intl takes `timeZone` for, by default the runtime's own. */
export function runtimeZone(timeZone?: string): Zone {
  const name: string | undefined = offsetFormat(timeZone).resolvedOptions().timeZone;
  // With no TZ to go by, V8 gives a name that it does not take back.
  const isNamed = name !== undefined && name !== "Etc/Unknown";
  return name === "UTC" ? UTC : new IntlZone(name ?? "Local", isNamed ? name : undefined);
}

import { type Instant, UTC, type Zone, type ZonePeriod } from "@gotime/core";
import { NamedZone } from "@gotime/core/internal";
import { perObject } from "../rules/per-object.ts";
import { intlPeriods } from "./intl-periods.ts";

const periodsOf = /* @__PURE__ */ perObject((zone: IntlZone) => intlPeriods(zone.timeZone));

class IntlZone extends NamedZone implements Zone {
  /** What Intl calls it. A runtime may have no name for its own zone. */
  readonly timeZone: string | undefined;

  constructor(name: string, timeZone: string | undefined) {
    super(name);
    this.timeZone = timeZone;
  }

  periodAt(instant: Instant): ZonePeriod {
    return periodsOf(this)(instant);
  }
}

/** Some engines are built without Intl, or with only a part of it. */
function hasIntl(): boolean {
  return !!globalThis.Intl?.DateTimeFormat;
}

/** The zone that Intl knows by `name`, if any. */
export function intlZone(name: string): Zone | undefined {
  if (!hasIntl()) return undefined;
  try {
    const zone = resolvedZone(name);
    // Intl gives a link's target, but mends letter case.
    return name.toUpperCase() === zone.name.toUpperCase() ? zone : new IntlZone(name, zone.name);
  } catch (error) {
    // Not `instanceof`: a test runner may lend its sandbox the Intl of another realm.
    if ((error as Error).name === "RangeError") return undefined;
    throw error;
  }
}

/** The runtime's own zone, or UTC if it has no Intl to tell. */
export function runtimeZone(): Zone {
  return hasIntl() ? resolvedZone(undefined) : UTC;
}

function resolvedZone(timeZone: string | undefined): Zone {
  const name: string | undefined = new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  // With no TZ to go by, V8 gives a name that it does not take back.
  const isNamed = name !== undefined && name !== "Etc/Unknown";
  return name === "UTC" ? UTC : new IntlZone(name ?? "Local", isNamed ? name : undefined);
}

import type { Instant, Zone, ZonePeriod } from "@gotime/core";
import { type Moment, NamedZone } from "@gotime/core/internal";
import { perObject } from "./per-object.ts";
import { PeriodIndex } from "./period-index.ts";
import type { ZoneData } from "./zone-data.ts";

export type Provenance = "iana" | "posix-rule";

/** A clone, or a Proxy around a zone, has no private fields. */
const indexOfCopy = /* @__PURE__ */ perObject((zone: DataZone) => new PeriodIndex(zone.data));

/** A zone made from a list of transitions and a rule. What a program can see of it is plain data that never changes. */
export class DataZone extends NamedZone implements Zone {
  readonly data: ZoneData;
  /** Tells the writers of zone names whether other programs know this zone by its name. */
  readonly provenance: Provenance | undefined;
  readonly #index: PeriodIndex;

  constructor(name: string, data: ZoneData, provenance?: Provenance) {
    super(name);
    this.provenance = provenance;
    this.data = data;
    this.#index = new PeriodIndex(data);
  }

  periodAt(instant: Instant): ZonePeriod {
    return (#index in this ? this.#index : indexOfCopy(this)).periodAt(instant);
  }

  /** A copy, or an object derived from this one, may have a `periodAt` of its own, and so has no shortcut. */
  indexedPeriodAt(moment: Moment): ZonePeriod | undefined {
    return #index in this ? this.#index.indexedPeriodAt(moment) : undefined;
  }

  offsetsOf(abbreviation: string): readonly number[] {
    const offsets: number[] = [];
    for (const type of this.data.types) {
      if (type.abbreviation === abbreviation) offsets.push(type.offset);
    }
    return offsets.length > 1 ? [...new Set(offsets)] : offsets;
  }
}

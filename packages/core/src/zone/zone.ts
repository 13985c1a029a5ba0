import { checkInteger, type Integer, refuse } from "../arguments/checks.ts";
import { refuseValue, type ValueKind } from "../arguments/values.ts";
import { offsetText } from "../encoding/iso-writing.ts";
import { Instant } from "../instant/instant.ts";

/**
 * A time zone: the rule that gives each instant its offset. For gotime's own zones, `String(zone)` is the name, and the
 * JSON is `{"name":"Europe/Berlin"}`.
 */
export interface Zone {
  /** Such as `America/New_York`. */
  readonly name: string;
  /** The period that holds `instant`. It must answer for every Instant, the bounds included. */
  periodAt(instant: Instant): ZonePeriod;
  /**
   * The offsets that an abbreviation has ever stood for here, in the order of the zone's data. compat-go's parsers use
   * it. Without it, they know only the abbreviations in use around the date that they read.
   */
  offsetsOf?(abbreviation: string): readonly number[];
}

/**
 * From `start` up to but not including `end`; the bounds stand for "always" and "forever". Zones share these objects.
 */
export interface ZonePeriod {
  /** Seconds east of UTC. */
  readonly offset: number;
  /** Such as `EST`, or `+0330` where there is no name. */
  readonly abbreviation: string;
  /** Whether the zone's data calls this daylight time. */
  readonly isDst: boolean;
  /** The first instant of the period. */
  readonly start: Instant;
  /** The first instant of the next period. */
  readonly end: Instant;
}

/** An origin of zone data. */
export interface ZoneSource {
  /** The zone of that name, or `undefined` if this source has none. */
  load(name: string): Zone | undefined;
  /** The names that `load` knows. */
  names?(): readonly string[];
  /** The release of the data, such as `2025b`. */
  readonly version?: string;
}

/** Up to this, 2^52, a second of the day plus an offset is exact. */
const MAX_OFFSET = 0x10_0000_0000_0000;

/** A zone of any copy of the package will do, so it has no home. */
const KIND: ValueKind = {
  title: "a Zone",
  field: "name",
  advice: { Location: "time.ToZone(loc)", ZonedInstant: "its .zone", otherwise: "loadZone(name) or fixedZone(offset)" },
};

/** What gotime's own zones share: they print and serialise as their names. */
export abstract class NamedZone {
  declare readonly name: string;

  constructor(name: string) {
    this.name = name;
  }

  toString(): string {
    return this.name;
  }

  toJSON(): { name: string } {
    return { name: this.name };
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Zone ${this.name}`;
  }
}

class FixedZone extends NamedZone implements Zone {
  declare readonly period: ZonePeriod;
  readonly #isOriginal = true;

  constructor(offset: number, name: string) {
    super(name);
    this.period = { offset, abbreviation: name, isDst: false, start: Instant.MIN, end: Instant.MAX };
  }

  periodAt(): ZonePeriod {
    return this.period;
  }

  /** A copy, or an object derived from this one, may have a `periodAt` of its own, and so has no shortcut. */
  indexedPeriodAt(): ZonePeriod | undefined {
    return #isOriginal in this && this.#isOriginal ? this.period : undefined;
  }
}

/**
 * A zone that is always `offset` seconds east of UTC. `name` is its abbreviation too, and is by default the offset's text.
 * An offset past 2^52 is a `RangeError`.
 *
 * @example
 * fixedZone(19800).name; // "+05:30"
 */
export function fixedZone(offset: Integer, name?: string): Zone {
  const seconds = checkInteger("offset", offset) + 0;
  if (Math.abs(seconds) > MAX_OFFSET) refuse("offset", "within 2^52 seconds", offset, RangeError);
  if (name !== undefined && typeof name !== "string") refuse("name", "a string", name);
  return new FixedZone(seconds, name ?? offsetText(seconds));
}

/** A class of its own tells UTC from a fixed zone of that name, in a clone or behind a Proxy too. */
class UtcZone extends FixedZone {}

/** Coordinated Universal Time, the default zone. */
export const UTC: Zone = /* @__PURE__ */ new UtcZone(0, "UTC");

/** Whether `zone` is `UTC`, or a copy of it. */
export function isUtcZone(zone: Zone): boolean {
  return zone instanceof UtcZone;
}

/** Throws a `TypeError` unless `value` looks like a Zone. */
export function checkZone(name: string, value: Zone): void {
  if (typeof value?.periodAt !== "function") refuseValue(name, KIND, value);
}

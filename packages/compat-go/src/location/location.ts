import { fixedZone, type Integer, UTC as utcZone, type Zone } from "@gotime/core";
import { isUtcZone } from "@gotime/core/internal";
import {
  CONSTRUCTOR_KEY,
  type ConstructorKey,
  checkZone,
  refuse,
  refuseConstruction,
  refuseValue,
  type ValueKind,
} from "@gotime/core/internal/arguments";
import { perQuarterHour } from "@gotime/format/internal";
import { type FoundLocal, findLocal } from "@gotime/zones/internal";
import { goError } from "../builtins/go-error.ts";
import { haveSameData } from "./same-data.ts";

/** Go tells `UTC` and the host's Location from their look-alikes by address. A clone has another, so they say what they are. */
type Role = "utc" | "host" | "other";

const KIND: ValueKind = {
  title: "a Location",
  home: "@gotime/compat-go",
  field: "role",
  advice: {
    Zone: "time.FromZone(zone)",
    otherwise: "time.UTC, time.LoadLocation(name) or time.FixedZone(name, offset)",
  },
};

/** Knows a copy of the Location that `SetLocal` was given. */
let isChosenLocal: ((copy: Location) => boolean) | undefined;
let foundLocal: FoundLocal | undefined;

function hostLocal(): FoundLocal {
  foundLocal ??= findLocal();
  return foundLocal;
}

/** A time zone. Get one from `LoadLocation`, `FixedZone` or `FromZone`, or use `UTC` or `Local`. */
export class Location {
  /** @internal */
  declare readonly role: Role;
  declare private readonly name: string;
  /** The host's Location has none: its zone is looked for when first used. */
  declare private readonly ownZone: Zone | undefined;
  /** @internal A clone, or a Proxy around a Location, has no private fields. */
  readonly #isOriginal = true;

  private constructor(key: ConstructorKey, role: Role, name: string, zone: Zone | undefined) {
    if (key !== CONSTRUCTOR_KEY) refuseConstruction("a Location", "LoadLocation() or FixedZone()");
    this.role = role;
    this.name = name;
    this.ownZone = zone;
  }

  /** @internal */
  get zone(): Zone {
    return this.ownZone ?? hostLocal().zone;
  }

  /** @internal `UTC` or `Local` itself for a copy of one, since Go programs compare with those by `==`. */
  canonical(): Location {
    if (#isOriginal in this && this.#isOriginal) return this;
    if (this.role === "utc") return UTC;
    if (this.role === "host") return HOST;
    return isChosenLocal?.(this) ? Local : this;
  }

  /**
   * The name that it was loaded or made with. As in Go, `Local` is called `Local` unless `TZ` names a zone.
   *
   * @example
   * time.LoadLocation("Asia/Tokyo").String(); // "Asia/Tokyo"
   */
  String(): string {
    return this.role === "host" ? hostLocal().goName : this.name;
  }

  /** The same text as `String`. */
  toString(): string {
    return this.String();
  }

  /** Has `JSON.stringify` write the same text as `String`. */
  toJSON(): string {
    return this.String();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Location ${this}`;
  }

  /** @internal */
  get "gotime.kind"(): string {
    return "Location";
  }
}

/** A Location of parts that are already checked. */
export function newLocation(zone: Zone | undefined, name: string, role: Role = "other"): Location {
  // @ts-expect-error: the constructor is private to this file
  return new Location(CONSTRUCTOR_KEY, role, name, zone);
}

/** Coordinated Universal Time. */
export const UTC: Location = /* @__PURE__ */ newLocation(utcZone, "UTC", "utc");

const HOST: Location = /* @__PURE__ */ newLocation(undefined, "Local", "host");

/**
 * The host's zone, found when first used: by `TZ` and /etc/localtime as in Go, or else from the runtime.
 * Where those name a zone, its data is what `LoadLocation` gives for that name.
 */
export let Local: Location = HOST;

/**
 * Go's `time.Local = loc`. Times that exist already keep their Location.
 *
 * @example
 * time.SetLocal(time.LoadLocation("Asia/Tokyo"));
 * time.Unix(0, 0).Hour(); // 9
 */
export function SetLocal(loc: Location): void {
  checkLocation(loc);
  Local = loc.canonical();
  isChosenLocal = (copy) => haveSameData(copy, Local);
}

/**
 * A Location that is always `offset` seconds east of UTC. An offset past 2^52 is a `RangeError`.
 *
 * @example
 * time.Unix(0, 0).In(time.FixedZone("IST", 19800)).String(); // "1970-01-01 05:30:00 +0530 IST"
 */
export function FixedZone(name: string, offset: Integer): Location {
  if (typeof name !== "string") refuse("name", "a string", name);
  return newLocation(fixedZone(offset, name), name);
}

/** `FixedZone("", offset)`. The many parsed Times with a usual offset share one. */
export const unnamedZone: (offset: number) => Location = /* @__PURE__ */ perQuarterHour((offset) =>
  FixedZone("", offset),
);

/**
 * The Location of a modular Zone, by the same name. The modular `UTC` gives `UTC`.
 *
 * @example
 * time.FromZone(loadZone("Asia/Tokyo")).String(); // "Asia/Tokyo"
 */
export function FromZone(zone: Zone): Location {
  checkZone("zone", zone);
  return isUtcZone(zone) ? UTC : newLocation(zone, `${zone.name}`);
}

/**
 * The modular Zone of a Location.
 *
 * @example
 * time.ToZone(time.LoadLocation("Asia/Tokyo")).name; // "Asia/Tokyo"
 */
export function ToZone(loc: Location): Zone {
  checkLocation(loc);
  return loc.zone;
}

/** Throws a `TypeError` unless `loc` is a Location. Where Go panics on nil, name the `caller` to get its message. */
export function checkLocation(loc: Location, caller?: string): void {
  if (loc?.constructor !== Location && !(loc instanceof Location)) refuseLocation(loc, caller);
}

function refuseLocation(loc: unknown, caller: string | undefined): never {
  if (caller !== undefined && (loc === undefined || loc === null)) {
    throw goError(`time: missing Location in call to ${caller}`, `use ${KIND.advice.otherwise}`, TypeError);
  }
  return refuseValue("loc", KIND, loc);
}

import { checkChoice, refuseMaybeIndex, show } from "../arguments/checks.ts";
import { checkOverflow, type Overflow } from "../arguments/overflow.ts";
import { type Calendar, checkCalendar } from "../calendar/calendar.ts";
import type { Disambiguation } from "../zone/wall-time.ts";
import { checkZone, UTC, type Zone } from "../zone/zone.ts";

const DISAMBIGUATIONS: readonly Disambiguation[] = ["compatible", "earlier", "later", "reject"];
/** What Intl takes for UTC. */
const UTC_NAME = /^((Etc\/)?(UTC|UCT|GMT([+-]?0)?|Greenwich|Universal|Zulu)|Z|[+-]00(:?00)?)$/i;

/** Where, and by which calendar, an instant is read. */
export interface CivilOptions {
  /** UTC by default. */
  zone?: Zone;
  /** Gregorian by default. */
  calendar?: Calendar;
}

/** How a wall time becomes an instant. */
export interface FromCivilOptions<R = never> extends CivilOptions {
  /** `compatible` by default. */
  disambiguation?: Disambiguation;
  /** By default a result past a bound throws. */
  overflow?: Overflow<R>;
}

/** Checks the options that `toCivil`, `fromCivil`, `addDate` and `format` share. */
export function checkCivilOptions(options: FromCivilOptions<unknown>): void {
  // A plugin or policy passed in their place would otherwise be ignored in silence.
  if (typeof options !== "object" || options === null || "periodAt" in options || "toEpochDay" in options) {
    refuseMaybeIndex("options", "an object such as { zone, calendar }", options);
  }
  if (options.zone !== undefined) checkZone("zone", options.zone);
  if (options.calendar !== undefined) checkCalendar(options.calendar);
  if (options.disambiguation !== undefined) checkChoice("disambiguation", options.disambiguation, DISAMBIGUATIONS);
  checkOverflow(options.overflow);
}

/** The zone of checked options. Intl's `timeZone` in its place is refused, where UTC would be a silent wrong answer. */
export function zoneOf(options: CivilOptions): Zone {
  if (options.zone !== undefined) return options.zone;
  const { timeZone } = options as { timeZone?: Zone | string };
  if (timeZone !== undefined && timeZone !== null) {
    const name = typeof timeZone === "string" ? timeZone : timeZone.name;
    if (!UTC_NAME.test(name))
      throw new TypeError(`the option is zone, not timeZone: write { zone: loadZone(${show(name)}) }`);
  }
  return UTC;
}

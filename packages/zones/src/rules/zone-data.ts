import type { Instant, ZonePeriod } from "@gotime/core";
import { offsetText } from "@gotime/core/internal/encoding";

/** What RFC 9636 calls a local time type. */
export type LocalType = Pick<ZonePeriod, "offset" | "abbreviation" | "isDst">;

/** A zone as its data lists it, whatever the format. The three lists of transitions run in step. */
export interface ZoneData {
  types: LocalType[];
  /** The index of the type before the first transition. */
  firstType: number;
  /** A transition comes `seconds[i]` after the start of `epochDays[i]`: one number cannot hold every int64. */
  epochDays: number[];
  seconds: number[];
  /** The index of the type that each transition brings. */
  typeIndexes: number[];
  /** The POSIX rule from the last transition on. Where it is empty or not a rule, the last type stays. */
  rule: string;
}

/** Whether a change from one type to the other changes nothing. */
export function isSameType(a: LocalType, b: LocalType): boolean {
  return a.offset === b.offset && a.abbreviation === b.abbreviation && a.isDst === b.isDst;
}

/** Every period is made here, so all have one shape and the code that reads them stays fast. */
export function periodOf({ offset, abbreviation, isDst }: LocalType, start: Instant, end: Instant): ZonePeriod {
  return { offset, abbreviation, isDst, start, end };
}

/** What IANA calls an offset that has no name: `-03`, `+0530`. */
export function numericAbbreviation(offset: number): string {
  return offsetText(offset).replace(/:00$|:/g, "");
}

import { UTC, type ZonePeriod } from "@gotime/core";
import { type Moment, wallDay } from "@gotime/core/internal";
import { SECONDS_PER_DAY, SECONDS_PER_MINUTE } from "@gotime/core/units";
import { RFC3339Nano } from "@gotime/format";
import { writeTime } from "@gotime/format/internal";
import { goError } from "../builtins/go-error.ts";

/** The epoch days of 0000-01-01 and 9999-12-31. */
const FIRST_DAY = -719_528;
const LAST_DAY = 2_932_896;

/** The RFC 3339 text of a moment that lies in `period`. `method` is the caller, whose name is in Go's errors. */
export function marshalText(moment: Moment, period: ZonePeriod, method: string): string {
  const { offset } = period;
  const day = wallDay(moment, offset);
  if (day < FIRST_DAY || day > LAST_DAY) throw goError(`Time.${method}: year outside of range [0,9999]`);
  if (Math.abs(offset) >= SECONDS_PER_DAY) throw goError(`Time.${method}: timezone hour outside of range [0,23]`);
  if (offset % SECONDS_PER_MINUTE !== 0) return marshalText(moment, UTC.periodAt(period.start), method);
  return writeTime(RFC3339Nano, moment, period);
}

import { CivilDate, CivilDateTime, type TimeOfDay } from "@gotime/civil";
import type { Instant, Zone } from "@gotime/core";
import { add, between, Duration } from "@gotime/duration";

/** Open on each of `weekdays` (Monday is 1) by the clocks of `zone`. If `closes` is not later, it is on the next day. */
export type BusinessHours = { zone: Zone; weekdays: readonly number[]; opens: TimeOfDay; closes: TimeOfDay };

/** The open periods from `from` on. Each comes from its date, as a day is not always 24 hours. */
function* openPeriods(
  { zone, weekdays, opens, closes }: BusinessHours,
  from: Instant,
): Generator<[Instant, Instant], never> {
  if (!weekdays.some((day) => day >= 1 && day <= 7)) throw new RangeError("these hours are never open");
  if (!from.isFinite) throw new RangeError("from must be a finite time");
  const at = (date: CivilDate, time: TimeOfDay) => CivilDateTime.from({ ...date, ...time }).toInstant({ zone });
  for (let date = CivilDate.at(from, { zone }).add({ days: -1 }); ; date = date.add({ days: 1 })) {
    const [start, end] = [at(date, opens), at(closes.isAfter(opens) ? date : date.add({ days: 1 }), closes)];
    if (weekdays.includes(date.weekday) && end.isAfter(from)) yield [start.isAfter(from) ? start : from, end];
  }
}

/** `from` if the business is open then, and else its next opening. */
export function nextOpen(hours: BusinessHours, from: Instant): Instant {
  return openPeriods(hours, from).next().value[0];
}

/** When `work` of open time will have passed since `from`. */
export function addOpenTime(hours: BusinessHours, from: Instant, work: Duration): Instant {
  if (Duration.compare(work, Duration.ZERO) < 0) throw new RangeError(`work must not be negative, got ${work}`);
  for (let left = work, periods = openPeriods(hours, from); ; ) {
    const [start, end] = periods.next().value;
    if (Duration.compare(left, between(start, end)) <= 0) return add(start, left);
    left = left.subtract(between(start, end));
  }
}

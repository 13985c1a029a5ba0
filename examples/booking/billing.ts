// Bills each member in periods that count from the day on which they joined.

import { type CivilDate, Interval, series, startOfNext } from "@gotime/civil";
import type { Instant } from "@gotime/core";
import { between } from "@gotime/duration";
import { and, eq } from "drizzle-orm";
import { overlapping } from "./bookings.ts";
import type { Database } from "./database.ts";
import { zone } from "./office.ts";
import { bookings, type Member, rooms } from "./schema.ts";

export interface Invoice {
  readonly period: Interval<CivilDate>;
  readonly due: CivilDate;
  readonly lines: { room: string; during: Interval<Instant>; cents: number }[];
}

/** An invoice is due on this day of the month after it is issued. */
const DUE_DAY = 15;

/** An invoice for each period that is over by `today`. */
export async function invoices(db: Database, member: Member, today: CivilDate): Promise<Invoice[]> {
  const issued: Invoice[] = [];
  let start: CivilDate | undefined;
  // A series from 31 January has 29 February and then 31 March. Adding a month each time would stay on the 29th.
  for (const end of series(member.joined, member.billedEvery)) {
    if (end.isAfter(today)) break;
    if (start) issued.push(await invoice(db, member, Interval.from({ start, end })));
    start = end;
  }
  return issued;
}

async function invoice(db: Database, member: Member, period: Interval<CivilDate>): Promise<Invoice> {
  const instants = Interval.from({ start: period.start.start({ zone }), end: period.end.start({ zone }) });
  // No booking crosses midnight, so none is in two periods.
  const rows = await db
    .select({ room: rooms.name, centsPerHour: rooms.centsPerHour, during: bookings.during })
    .from(bookings)
    .innerJoin(rooms, eq(rooms.name, bookings.room))
    .where(and(eq(bookings.member, member.name), overlapping(instants)))
    .orderBy(bookings.during);
  const lines = rows.map(({ room, centsPerHour, during }) => {
    return { room, during, cents: Math.round(between(during.start, during.end).toHours() * centsPerHour) };
  });
  return { period, due: startOfNext(period.end, "month").with({ day: DUE_DAY }), lines };
}

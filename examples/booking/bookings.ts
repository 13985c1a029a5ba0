// Books rooms, and finds when they are free.

import { addSpan, CivilDate, Interval, series } from "@gotime/civil";
import type { Instant } from "@gotime/core";
import { add, between, Duration } from "@gotime/duration";
import { and, eq, type SQL, sql } from "drizzle-orm";
import type { Database } from "./database.ts";
import { zone } from "./office.ts";
import type { BookingRequest } from "./request.ts";
import { bookings, members, type Room, rooms } from "./schema.ts";

/** A well-formed request that cannot be granted. */
export class Refusal extends Error {}

const EXCLUSION_VIOLATION = "23P01";

/** Books every week of the request, or throws a `Refusal` and books none. */
export async function book(db: Database, request: BookingRequest): Promise<Interval<Instant>[]> {
  const { member, start, length, weeks } = request;
  const [room] = await db.select().from(rooms).where(eq(rooms.name, request.room));
  if (!room) throw new Refusal(`there is no room ${request.room}`);
  if ((await db.$count(members, eq(members.name, member))) === 0) throw new Refusal(`there is no member ${member}`);
  if (Duration.compare(length, room.shortest) < 0) throw new Refusal(`the shortest booking is ${room.shortest}`);

  // With a zone, 09:00 stays 09:00 when the clocks change.
  const within = Interval.from({ start, end: addSpan(start, { weeks }, { zone }) });
  const slots = Array.from(series(start, { weeks: 1 }, { zone, within }), (each) =>
    Interval.from({ start: each, end: add(each, length) }),
  );
  if (!slots.every((slot) => openingHours(room, CivilDate.at(slot.start, { zone })).contains(slot)))
    throw new Refusal(`${room.name} is open from ${room.opens} to ${room.closes}`);

  try {
    // The constraint decides, since another request could come between a check and the insert.
    await db.insert(bookings).values(slots.map((during) => ({ room: room.name, member, during })));
  } catch (error) {
    const { code } = Object((error as Error).cause);
    throw code === EXCLUSION_VIOLATION ? new Refusal(`${room.name} is taken`) : error;
  }
  return slots;
}

/** The parts of a day in which the room can still be booked. */
export async function freeSlots(db: Database, room: Room, day: CivilDate): Promise<Interval<Instant>[]> {
  const open = openingHours(room, day);
  const taken = await db
    .select()
    .from(bookings)
    .where(and(eq(bookings.room, room.name), overlapping(open)));
  return open
    .subtract(taken.map(({ during }) => during))
    .filter(({ start, end }) => Duration.compare(between(start, end), room.shortest) >= 0);
}

/** The condition that a booking overlaps `interval`. Passing the column makes Drizzle use its codec. */
export function overlapping(interval: Interval<Instant>): SQL {
  return sql`${bookings.during} && ${sql.param(interval, bookings.during)}`;
}

function openingHours({ opens, closes }: Room, day: CivilDate): Interval<Instant> {
  return Interval.from({ start: day.atTime(opens).toInstant({ zone }), end: day.atTime(closes).toInstant({ zone }) });
}

// The tables, as Drizzle sees them. A codec converts each column that holds a time.

import * as postgres from "@gotime/codecs/postgres";
import { customType, integer, pgTable, text } from "drizzle-orm/pg-core";

function column<T extends object>(type: string, { encode, decode }: postgres.Codec<T, unknown>) {
  return customType<{ data: T }>({
    dataType: () => type,
    toDriver: (value) => value && encode(value),
    fromDriver: decode,
  });
}

const date = column("date", postgres.date);
const time = column("time", postgres.time);
const duration = column("interval", postgres.duration);
const span = column("interval", postgres.span);
const instantRange = column("tstzrange", postgres.intervalOf(postgres.instant));

export const rooms = pgTable("rooms", {
  name: text().primaryKey(),
  opens: time().notNull(),
  closes: time().notNull(),
  shortest: duration().notNull(),
  centsPerHour: integer("cents_per_hour").notNull(),
});

export const members = pgTable("members", {
  name: text().primaryKey(),
  locale: text().notNull(),
  joined: date().notNull(),
  billedEvery: span("billed_every").notNull(),
});

export const bookings = pgTable("bookings", {
  room: text().notNull(),
  member: text().notNull(),
  during: instantRange().notNull(),
});

export type Room = typeof rooms.$inferSelect;
export type Member = typeof members.$inferSelect;

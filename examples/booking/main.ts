// Takes some JSON requests for a room, then prints when it is still free, and the members' invoices.

import { CivilDate, Interval, parseSpan, series, startOf, TimeOfDay } from "@gotime/civil";
import { Duration } from "@gotime/duration";
import { z } from "zod";
import { invoices } from "./billing.ts";
import { book, freeSlots, Refusal } from "./bookings.ts";
import { openDatabase } from "./database.ts";
import { BookingRequest } from "./request.ts";
import { type Member, members, type Room, rooms } from "./schema.ts";
import { invoiceText, slotText } from "./text.ts";

const studio: Room = {
  name: "studio",
  opens: TimeOfDay.from("08:00"),
  closes: TimeOfDay.from("18:00"),
  shortest: Duration.minutes(30),
  centsPerHour: 2400,
};
const clubs: Member[] = [
  { name: "choir", locale: "en-GB", joined: CivilDate.from("2024-01-31"), billedEvery: parseSpan("P1M") },
  { name: "chess", locale: "de", joined: CivilDate.from("2024-03-15"), billedEvery: parseSpan("P1M") },
];
const bodies = [
  '{"room":"studio","member":"choir","start":"2024-03-19T09:00:00+01:00","length":"1h30m","weeks":3}',
  '{"room":"studio","member":"chess","start":"2024-04-02T08:00:00Z","length":"1h"}',
  '{"room":"studio","member":"chess","start":"2024-04-02T08:30:00Z","length":"1h"}',
  '{"room":"studio","member":"chess","start":"2024-04-03T17:30:00+02:00","length":"1h"}',
  '{"room":"studio","member":"chess","start":"2024-04-03T09:00","length":"1 hour"}',
];

const db = await openDatabase();
await db.insert(rooms).values(studio);
await db.insert(members).values(clubs);

for (const body of bodies) {
  console.log(body);
  try {
    const slots = await book(db, BookingRequest.parse(JSON.parse(body)));
    for (const slot of slots) console.log(`  booked ${slotText(slot, "en-GB")}`);
  } catch (error) {
    if (error instanceof Refusal) console.log(`  refused: ${error.message}`);
    else if (error instanceof z.ZodError)
      for (const { path, message } of error.issues) console.log(`  invalid ${path.join(".")}: ${message}`);
    else throw error;
  }
}

console.log("\nFree in the week of 3 April:");
const monday = startOf(CivilDate.from("2024-04-03"), "week");
const weekdays = Interval.from({ start: monday, end: monday.add({ days: 5 }) });
for (const day of series(monday, { days: 1 }, { within: weekdays })) {
  for (const slot of await freeSlots(db, studio, day)) console.log(`  ${slotText(slot, "en-GB")}`);
}

for (const member of await db.select().from(members).orderBy(members.joined)) {
  console.log(`\nInvoices for ${member.name}:`);
  for (const invoice of await invoices(db, member, CivilDate.from("2024-05-01"))) {
    console.log(invoiceText(invoice, member.locale));
  }
}
await db.$client.close();

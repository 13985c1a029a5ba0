import { execFileSync } from "node:child_process";
import { CivilDate, parseSpan, TimeOfDay } from "@gotime/civil";
import { Duration } from "@gotime/duration";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { root } from "../../../scripts/packages.mjs";
import { invoices } from "../billing.ts";
import { book, freeSlots, Refusal } from "../bookings.ts";
import { type Database, openDatabase } from "../database.ts";
import { BookingRequest } from "../request.ts";
import { bookings, members, rooms } from "../schema.ts";

const studio = {
  name: "studio",
  opens: TimeOfDay.from("00:00"),
  closes: TimeOfDay.from("18:00"),
  shortest: Duration.minutes(30),
  centsPerHour: 2400,
};
const choir = { name: "choir", locale: "en", joined: CivilDate.from("2024-01-31"), billedEvery: parseSpan("P1M") };
const body = { room: "studio", member: "choir", start: "2024-03-19T09:00:00+01:00", length: "1h" };

let db: Database;
beforeAll(async () => {
  db = await openDatabase();
  // It is neither UTC nor the office's zone, and no result may depend on it.
  await db.$client.exec("SET TIME ZONE 'Asia/Kathmandu'");
  await db.insert(rooms).values([studio, { ...studio, name: "hall" }]);
  await db.insert(members).values([choir, { ...choir, name: "chess" }]);
});
beforeEach(async () => {
  await db.delete(bookings);
});
afterAll(() => db.$client.close());

const request = (fields: object) => book(db, BookingRequest.parse({ ...body, ...fields }));
const stored = async () => (await db.select().from(bookings).orderBy(bookings.during)).map((row) => `${row.during}`);

test("every column gives back the value that it was given", async () => {
  expect(await db.select().from(rooms)).toContainEqual(studio);
  expect(await db.select().from(members)).toContainEqual(choir);
  await request({ start: "2024-03-19T08:00:00.123456Z" });
  expect(await stored()).toEqual(["2024-03-19T08:00:00.123456Z/2024-03-19T09:00:00.123456Z"]);
});

describe("a booking", () => {
  test("repeats at the same wall time when the clocks change", async () => {
    await request({ weeks: 3 });
    expect(await stored()).toEqual([
      "2024-03-19T08:00:00Z/2024-03-19T09:00:00Z",
      "2024-03-26T08:00:00Z/2024-03-26T09:00:00Z",
      "2024-04-02T07:00:00Z/2024-04-02T08:00:00Z",
    ]);
  });

  test("is refused whole if one of its weeks overlaps another by a microsecond", async () => {
    await request({ start: "2024-03-26T09:59:59.999999+01:00" });
    await expect(request({ weeks: 3 })).rejects.toEqual(new Refusal("studio is taken"));
    expect(await stored()).toHaveLength(1);
  });

  test("may touch another, or share its time in another room", async () => {
    await request({});
    await request({ start: "2024-03-19T10:00:00+01:00" });
    await request({ room: "hall" });
    expect(await stored()).toHaveLength(3);
  });

  test.each([
    [{ start: "2024-03-19T17:30:00+01:00" }, "studio is open from 00:00:00 to 18:00:00"],
    [{ length: "2562047h" }, "studio is open from 00:00:00 to 18:00:00"],
    [{ length: "-1h" }, "the shortest booking is 30m0s"],
    [{ room: "attic" }, "there is no room attic"],
    [{ member: "band" }, "there is no member band"],
  ])("with %j is refused", async (fields, message) => {
    await expect(request(fields)).rejects.toEqual(new Refusal(message));
  });
});

test.each([
  { start: "2024-03-19T09:00:00" },
  { start: "2024-02-30T09:00:00Z" },
  { start: "9999-01-01T09:00:00Z" },
  { start: 1710835200 },
  { length: "1 hour" },
  { weeks: 53 },
])("zod reports %j as an issue of that field", (fields) => {
  const { error } = BookingRequest.safeParse({ ...body, ...fields });
  expect(error.issues.map(({ path }) => path)).toEqual([Object.keys(fields)]);
});

test("the free slots leave out the room's bookings, and gaps too short to book", async () => {
  await request({});
  await request({ start: "2024-03-19T10:15:00+01:00" });
  await request({ start: "2024-03-19T14:00:00+01:00", room: "hall" });
  expect((await freeSlots(db, studio, CivilDate.from("2024-03-19"))).map(String)).toEqual([
    "2024-03-18T23:00:00Z/2024-03-19T08:00:00Z",
    "2024-03-19T10:15:00Z/2024-03-19T17:00:00Z",
  ]);
});

test("billing returns to the 31st, and a period starts at the office's midnight", async () => {
  await request({ start: "2024-02-29T00:00:00+01:00", length: "45m" });
  await request({ start: "2024-03-31T01:00:00+01:00", length: "2h" });
  await request({ member: "chess" });
  const issued = await invoices(db, choir, CivilDate.from("2024-04-30"));
  expect(issued.map(({ period, due, lines }) => [`${period}`, `${due}`, lines.map(({ cents }) => cents)])).toEqual([
    ["2024-01-31/2024-02-29", "2024-03-15", []],
    ["2024-02-29/2024-03-31", "2024-04-15", [1800]],
    ["2024-03-31/2024-04-30", "2024-05-15", [4800]],
  ]);
});

test("the program runs on the built packages", () => {
  const output = execFileSync(process.execPath, ["examples/booking/dist/main.js"], {
    cwd: root,
    encoding: "utf8",
  });
  // Intl's spaces differ among versions of Node.
  const text = output.replace(/\s+/g, " ");
  expect(text).toMatch(/booked 2 Apr 2024, 09:00 ?– ?10:30/);
  expect(text).toContain("refused: studio is taken");
  expect(text).toContain("29 February – 30 March 2024: €72.00, due 15 April 2024");
  expect(text).toContain("15. März – 14. April 2024: 24,00 €, due 15. Mai 2024");
});

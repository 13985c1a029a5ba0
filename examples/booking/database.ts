// PGlite is Postgres compiled to WebAssembly, so it needs no server.

import { PGlite } from "@electric-sql/pglite";
import { btree_gist } from "@electric-sql/pglite/contrib/btree_gist";
import { drizzle, type PgliteDatabase } from "drizzle-orm/pglite";

export type Database = PgliteDatabase & { $client: PGlite };

// Drizzle cannot declare an exclusion constraint, so the tables are created in SQL.
const TABLES = `
  CREATE EXTENSION btree_gist;
  CREATE TABLE rooms (
    name text PRIMARY KEY,
    opens time NOT NULL,
    closes time NOT NULL CHECK (opens < closes),
    shortest interval NOT NULL,
    cents_per_hour integer NOT NULL
  );
  CREATE TABLE members (
    name text PRIMARY KEY,
    locale text NOT NULL,
    joined date NOT NULL,
    billed_every interval NOT NULL
  );
  CREATE TABLE bookings (
    room text NOT NULL REFERENCES rooms,
    member text NOT NULL REFERENCES members,
    during tstzrange NOT NULL,
    CONSTRAINT one_at_a_time EXCLUDE USING gist (room WITH =, during WITH &&)
  );`;

/** A new database in memory, with empty tables. */
export async function openDatabase(): Promise<Database> {
  const client = new PGlite({ extensions: { btree_gist } });
  await client.exec(TABLES);
  return drizzle(client);
}

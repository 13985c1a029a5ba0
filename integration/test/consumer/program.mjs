// A user's program, which loads every entry both ways and prints what it finds.

import { createRequire } from "node:module";
import { hebrew } from "@gotime/calendars";
import * as time from "@gotime/compat-go";
import { UseVirtualClock } from "@gotime/compat-go/testing";
import { Instant, toCivil } from "@gotime/core";
import { add, Duration } from "@gotime/duration";
import { format, RFC1123 } from "@gotime/format";
import { zone as paris } from "@gotime/zones/zone/Europe/Paris";

const require = createRequire(import.meta.url);
const entries = [...require("./entries.json"), "@gotime/zones/zone/Europe/Paris"];

const copies = [];
for (const entry of entries) {
  const required = require(entry);
  for (const [name, value] of Object.entries(await import(entry))) {
    if (required[name] !== value) copies.push(`${entry} ${name}`);
  }
}

const instant = add(Instant.fromUnix(1_700_000_000), Duration.hours(1));
const required = require("@gotime/compat-go");
required.SetLocal(required.LoadLocation("Asia/Tokyo"));
UseVirtualClock(time.FromInstant(instant));

console.log(
  JSON.stringify({
    copies,
    local: [time.Local.String(), required.Local.String()],
    now: required.Now().String().split(" m=")[0],
    paris: format(instant, RFC1123, { zone: paris }),
    hebrewYear: toCivil(instant, { calendar: hebrew }).year,
  }),
);

// Run by a runtime with a native Temporal. Reads [zone, Unix seconds of a transition, wall times] rows and gives, for
// each, the offsets on both sides and what each wall time means in each mode.

import { readFileSync } from "node:fs";

const MODES = ["compatible", "earlier", "later", "reject"];

function resolve(fields, disambiguation) {
  try {
    return Temporal.ZonedDateTime.from(fields, { disambiguation }).epochMilliseconds / 1000;
  } catch (error) {
    return error.name;
  }
}

function answer([timeZone, seconds, wallTimes]) {
  const offsetAt = (time) => new Temporal.ZonedDateTime(BigInt(time) * 10n ** 9n, timeZone).offsetNanoseconds / 1e9;
  return {
    offsets: [offsetAt(seconds - 1), offsetAt(seconds)],
    instants: wallTimes.flatMap((fields) => MODES.map((mode) => resolve({ ...fields, timeZone }, mode))),
  };
}

console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(answer)));

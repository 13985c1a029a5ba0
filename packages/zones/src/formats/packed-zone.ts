// A zone as a line of text, made to compress well: `rule|types|transitions`, with numbers in base 36.
//
// A type is `offset,abbreviation`, then `,` if it is daylight time. An empty abbreviation is the offset's digits.
// The first type is in force before the first transition.
//
// A transition is `days,type,time` on the wall clock that it ends. Clocks mostly do what they did two transitions
// earlier, 52 weeks on. So `days` counts from that day, and a part that is empty or missing is as it was then.

import type { Zone } from "@gotime/core";
import { DataZone } from "../rules/data-zone.ts";
import { type LocalType, numericAbbreviation, type ZoneData } from "../rules/zone-data.ts";

export const RADIX = 36;
export const USUAL_DAYS = 364;
export const HALF_HOUR = 1800;

/** The zone that a line of the embedded data describes. */
export function unpackZone(name: string, packed: string): Zone {
  const [rule = "", typesText = "", transitionsText] = packed.split("|");
  const types = typesText.split(" ").map((text): LocalType => {
    const [amount = "", abbreviation, daylight] = text.split(",");
    const offset = unpackSeconds(amount);
    return { offset, abbreviation: abbreviation || numericAbbreviation(offset), isDst: daylight !== undefined };
  });
  const data: ZoneData = { types, firstType: 0, epochDays: [], seconds: [], typeIndexes: [], rule };
  const wallTimes: number[] = [];
  transitionsText?.split(" ").forEach((text, index) => {
    const [days, type, time] = text.split(",");
    const wallTime = time ? unpackSeconds(time) : (wallTimes[index - 2] ?? 0);
    wallTimes.push(wallTime);
    data.epochDays.push((data.epochDays[index - 2] ?? 0) + USUAL_DAYS + parseInt(days || "0", RADIX));
    data.seconds.push(wallTime - (types[data.typeIndexes[index - 1] ?? 0] as LocalType).offset);
    data.typeIndexes.push(type ? parseInt(type, RADIX) : (data.typeIndexes[index - 2] ?? 0));
  });
  return new DataZone(name, data, "iana");
}

/** Half hours, or seconds after a point. */
function unpackSeconds(text: string): number {
  return text[0] === "." ? parseInt(text.slice(1), RADIX) : parseInt(text, RADIX) * HALF_HOUR;
}

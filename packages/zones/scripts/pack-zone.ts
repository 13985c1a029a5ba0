// Writes the format that src/formats/packed-zone.ts describes and reads.

import { Instant, type Zone } from "@gotime/core";
import { floorMod, instantAt } from "@gotime/core/internal";
import { SECONDS_PER_DAY } from "@gotime/core/units";
import { HALF_HOUR, RADIX, USUAL_DAYS } from "../src/formats/packed-zone.ts";
import { DataZone } from "../src/rules/data-zone.ts";
import { isSameType, type LocalType, numericAbbreviation, type ZoneData } from "../src/rules/zone-data.ts";

/** zic ends some fat files with a transition here that changes nothing, for the sake of old readers. */
const LAST_INT32_SECOND = 2 ** 31 - 1;

interface Transition {
  time: number;
  type: LocalType;
}

/** A zone's data as a line of text. */
export function packZone(data: ZoneData): string {
  if (data.firstType !== 0) throw new Error("the first local time type must be the one before the first transition");
  // Types that differ only in TZif's indicators are one here. Their order stays, since Go's Parse depends on it.
  const types = data.types.filter((type, index) => data.types.findIndex((other) => isSameType(other, type)) === index);
  const parts = [data.rule, types.map(packType).join(" ")];
  const transitions = neededTransitions(data);
  if (transitions.length > 0) parts.push(packTransitions(transitions, types));
  return parts.join("|");
}

/** The listed transitions, less those at the end that the rule gives too. */
function neededTransitions(data: ZoneData): Transition[] {
  const transitions = data.typeIndexes.map((type, index) => ({
    time: (data.epochDays[index] as number) * SECONDS_PER_DAY + (data.seconds[index] as number),
    type: data.types[type] as LocalType,
  }));
  if (transitions.at(-1)?.time === LAST_INT32_SECOND) transitions.pop();
  const rule: Zone = new DataZone("", { ...data, epochDays: [], seconds: [], typeIndexes: [] });
  while (transitions.length > 1) {
    const [before, last] = transitions.slice(-2) as [Transition, Transition];
    const period = rule.periodAt(instantAt(0, before.time, 0));
    if (!isSameType(period, before.type) || !period.end.equals(Instant.fromUnix(last.time))) break;
    transitions.pop();
  }
  return transitions;
}

function packType({ offset, abbreviation, isDst }: LocalType): string {
  const name = abbreviation === numericAbbreviation(offset) ? "" : abbreviation;
  return isDst ? `${packSeconds(offset)},${name},` : joinParts([packSeconds(offset), name]);
}

function packTransitions(transitions: Transition[], types: LocalType[]): string {
  const rows = transitions.map(({ time, type }, index) => {
    const wall = time + (transitions[index - 1]?.type ?? (types[0] as LocalType)).offset;
    const typeIndex = types.findIndex((other) => isSameType(other, type));
    return { day: Math.floor(wall / SECONDS_PER_DAY), typeIndex, wallTime: floorMod(wall, SECONDS_PER_DAY) };
  });
  const texts = rows.map(({ day, typeIndex, wallTime }, index) => {
    const earlier = rows[index - 2] ?? { day: 0, typeIndex: 0, wallTime: 0 };
    const days = day - earlier.day - USUAL_DAYS;
    return joinParts([
      days === 0 ? "" : days.toString(RADIX),
      typeIndex === earlier.typeIndex ? "" : typeIndex.toString(RADIX),
      wallTime === earlier.wallTime ? "" : packSeconds(wallTime),
    ]);
  });
  return texts.join(" ");
}

function packSeconds(seconds: number): string {
  return seconds % HALF_HOUR === 0 ? (seconds / HALF_HOUR).toString(RADIX) : `.${seconds.toString(RADIX)}`;
}

function joinParts(parts: string[]): string {
  return parts.join(",").replace(/,+$/, "");
}

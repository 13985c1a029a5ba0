import { UTC, type Zone } from "@gotime/core";
import {
  checkLayout,
  format,
  formatUnix,
  type LayoutNames,
  type LayoutSlip,
  parse,
  type ZonedInstant,
} from "@gotime/format";
import { compileLayout } from "@gotime/format/internal";
import { attempt, type Fault, type Outcome, placeOf } from "./attempt.ts";
import { explain, type Meaning } from "./element-meanings.ts";
import { readNames } from "./languages.ts";
import { readTime, readZone } from "./read-time.ts";
import type { Row } from "./rows.ts";
import type { State } from "./state.ts";
import { zoneTime } from "./timestamp-view.ts";

/** An element of the layout, and what it prints. */
export interface Piece extends Meaning {
  text: string;
  output: string;
}

/** What the layout part of the page shows. */
export interface LayoutView {
  faults: { layout?: Fault; time?: Fault; zone?: Fault; language?: Fault; value?: Fault };
  timeNote?: string;
  pieces: Piece[];
  /** Each element once, less the literal text. */
  legend: Piece[];
  /** Absent while the time, the zone or the language is at fault. */
  output?: string;
  slips: LayoutSlip[];
  parsed: Row[];
}

export function layoutView(state: State): LayoutView {
  const { layout, value } = state;
  const { value: zone, fault: zoneFault } = readZone(state.zone);
  const time = readTime(state.time, zone ?? UTC);
  const { value: compiled, fault: layoutFault } = attempt(() => compileLayout(layout));
  const { value: names, fault: languageFault } = readNames(state.language);
  const options = zone && !languageFault ? { zone, names } : undefined;
  const write = (text: string): string | undefined =>
    options && time.value && format(time.value.instant, text, options);

  const pieces = (compiled?.elements ?? []).map(
    (element): Piece => ({ ...explain(element), text: element.text, output: element.text }),
  );
  const fields = pieces.filter(({ field }) => field !== "literal");
  for (const [index, piece] of fields.entries()) {
    // A month's name can depend on whether a day is beside it.
    const amongNeighbours = [fields[index - 1]?.text, piece.text, fields[index + 1]?.text].join("\n");
    piece.output = write(amongNeighbours)?.split("\n")[1] ?? "";
  }
  const distinct = new Map(fields.map((piece) => [piece.text, piece]));
  const parsed = compiled && options && value ? parseValue(pieces, value, options) : undefined;
  const found = parsed?.value;

  return {
    faults: { layout: layoutFault, time: time.fault, zone: zoneFault, language: languageFault, value: parsed?.fault },
    timeNote: time.value?.note,
    pieces,
    legend: [...distinct.values()],
    output: compiled && write(layout),
    slips: compiled ? checkLayout(layout) : [],
    parsed: found
      ? [
          ["Instant", found.instant.toString()],
          ["Wall clock", zoneTime(found.instant, found.zone)],
          ["Zone", found.zone.name],
          ["Unix seconds", formatUnix(found.instant)],
        ]
      : [],
  };
}

/** The state in another language. A value that fits the layout is translated, so that it still does. */
export function inLanguage(state: State, language: string): Partial<State> {
  const { layout, value } = state;
  const { value: zone } = readZone(state.zone);
  const translated = attempt(() => {
    const found = parse(layout, value, { zone, names: readNames(state.language).value });
    return format(found.instant, layout, { zone: found.zone, names: readNames(language).value });
  });
  return { language, value: translated.value ?? value };
}

function parseValue(
  pieces: Piece[],
  value: string,
  options: { zone: Zone; names?: LayoutNames },
): Outcome<ZonedInstant> {
  const parseBy = (some: Piece[]): Outcome<ZonedInstant> =>
    attempt(() => parse(some.map(({ text }) => text).join(""), value, options), value);
  const { fault, value: found } = parseBy(pieces);
  if (found) return { value: found };
  if (!/day(-of-year)? out of range$/.test(fault.message)) return { fault };

  // A day is judged once all is read. A layout that ends with the day shows where it stands: the rest is extra text.
  const day = pieces.map(({ field }) => field).lastIndexOf("day");
  const end = parseBy(pieces.slice(0, day + 1)).fault;
  const index = end?.message.includes("extra text") ? end.place?.before.length : undefined;
  return { fault: { ...fault, place: placeOf({ message: fault.message, index: index ?? value.length }, value) } };
}

// A pattern in another library's notation, cut into pieces, and the Go layout that they make.

import { show } from "@gotime/core/internal/arguments";
import * as kinds from "../../layout/element-kinds.ts";
import { elementsOf } from "../../layout/layout.ts";

/** Go's elements for a field, text to copy, or something that Go has no element for. */
export type Piece = { go: string } | { text: string } | { source: string; lacks: string };

/** The meaning of each token of a notation: Go's elements, or in brackets what Go lacks. */
export type Tokens = Readonly<Record<string, string>>;

export const NO_WEEKS = "[week numbers]";
export const NO_WEEK_YEAR = "[year of the week]";
export const NO_WEEKDAY_NUMBER = "[weekday numbers]";
export const NO_ORDINALS = "[ordinals]";
export const NO_UNPADDED_HOUR = "[24-hour clock without a leading zero]";
export const NO_UNPADDED_YEAR_DAY = "[day of the year without padding]";
export const NO_UNIX_TIME = "[Unix times]";
export const NO_LOCALE_FORMATS = "[formats that depend on the locale]";

/** The piece for `source`, which `tokens` has under `key`. */
export function pieceOf(tokens: Tokens, source: string, key = source): Piece {
  const meaning = Object.hasOwn(tokens, key) ? (tokens[key] as string) : "[such element]";
  return meaning.startsWith("[") ? { source, lacks: meaning.slice(1, -1) } : { go: meaning };
}

/** Text that a pattern does not quote. It may be the Go half of a layout that mixes two notations. */
export function unquoted(text: string): Piece {
  return /2006|15:04/.test(text) ? { go: text } : { text };
}

/** The Go layout that formats as the pieces do, or else why there is none. */
export function layoutOf(pieces: Piece[]): { layout: string } | { obstacles: string[] } {
  const obstacles = new Set<string>();
  const parts: string[] = [];
  const meant: string[] = [];
  let length = 0;
  for (const piece of pieces) {
    if ("lacks" in piece) {
      obstacles.add(`Go has no ${piece.lacks} (${piece.source})`);
      continue;
    }
    const part = "go" in piece ? piece.go : piece.text;
    if ("go" in piece && /^0+$/.test(part)) {
      const point = parts.at(-1)?.at(-1);
      if (point === "." || point === ",") meant.push(`${length - 1}:${point}${part}`);
      else obstacles.add("Go has no fraction of a second without a point or a comma before it");
    } else if ("go" in piece) meant.push(...placedElements(part, length));
    if (part) parts.push(part);
    length += part.length;
  }
  if (obstacles.size > 0) return { obstacles: [...obstacles] };

  // Go has no quotes, so neighbours can run together: "_" and "2" are the one element "_2".
  const layout = parts.join("");
  const read = placedElements(layout, 0);
  const [meantSet, readSet] = [new Set(meant), new Set(read)];
  const stray = read.find((element) => !meantSet.has(element));
  const clash = stray ?? meant.find((element) => !readSet.has(element));
  if (clash === undefined) return { layout };
  const element = show(clash.slice(clash.indexOf(":") + 1));
  return {
    obstacles: [
      `Go has no way to quote text, and would read ${element} as ${stray ? "one element" : "part of a word"}`,
    ],
  };
}

/** Each element that is not literal text, with the index at which it starts. */
function placedElements(layout: string, start: number): string[] {
  let index = start;
  return elementsOf(layout).flatMap(({ kind, text }) => {
    index += text.length;
    return kind === kinds.LITERAL ? [] : `${index - text.length}:${text}`;
  });
}

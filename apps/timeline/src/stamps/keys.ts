// The timestamp of a JSON or logfmt record, by its key.

import { ANY_COUNT, COUNT_END, RECENT_COUNT, stampAt } from "./forms.ts";
import type { Stamp } from "./stamp.ts";

/** In lower case. The first of these in a record counts. */
const USUAL_KEYS = new Set(
  `time ts timestamp @timestamp @t _time asctime eventtime timemillis timeunixnano time_local time_iso8601
   __realtime_timestamp`.split(/\s+/),
);
/** These also name other things, so they count only in a record that has none of the above. */
const SPARE_KEYS = new Set(["t", "date", "datetime"]);

const MAX_STAMP_LENGTH = 100;
/** A bracket, or the quote that starts a string. */
const JSON_TOKEN = /[{}[\]"]/g;
/** From a key up to its value. MongoDB wraps the value in `$date`. */
const BEFORE_JSON_VALUE = /\s*:\s*(?=(\{"\$date": ?"|"?))/y;
/** The quote that starts a string, or a key and all up to its value. */
const LOGFMT_TOKEN = /"|(?<!\S)([\w@.-]+)=(?=("?))/g;
const TS_VALUE = new RegExp(`${ANY_COUNT}${COUNT_END}`, "y");
/** Under another key than `ts`, a small number is a duration. */
const COUNT_VALUE = new RegExp(String.raw`(?:${RECENT_COUNT}|[123]\.\d+[eE]\+?0?9)${COUNT_END}`, "y");

/** The timestamp under a usual key of the JSON object at `start`. Those of the objects inside it do not count. */
export function jsonStamp(line: string, start: number): Stamp | undefined {
  let spare: Stamp | undefined;
  let depth = 1;
  JSON_TOKEN.lastIndex = start + 1;
  for (let match = JSON_TOKEN.exec(line); match && depth > 0; match = JSON_TOKEN.exec(line)) {
    const { 0: token, index } = match;
    if (token !== '"') {
      depth += token === "{" || token === "[" ? 1 : -1;
      continue;
    }
    const end = endOfString(line, index);
    JSON_TOKEN.lastIndex = BEFORE_JSON_VALUE.lastIndex = end;
    const opening = depth === 1 ? BEFORE_JSON_VALUE.exec(line)?.[1] : undefined;
    if (opening === undefined) continue;
    const key = line.slice(index + 1, end - 1).toLowerCase();
    const stamp = stampOfValue(line, key, BEFORE_JSON_VALUE.lastIndex + opening.length);
    if (stamp && USUAL_KEYS.has(key)) return stamp;
    spare ??= stamp;
  }
  return spare;
}

/** The timestamp under a usual key of the `key=value` pairs from `start` on. */
export function logfmtStamp(line: string, start: number): Stamp | undefined {
  let spare: Stamp | undefined;
  LOGFMT_TOKEN.lastIndex = start;
  for (let match = LOGFMT_TOKEN.exec(line); match; match = LOGFMT_TOKEN.exec(line)) {
    const { 1: text, 2: opening = "" } = match;
    if (text === undefined) {
      LOGFMT_TOKEN.lastIndex = endOfString(line, match.index);
      continue;
    }
    const key = text.toLowerCase();
    const stamp = stampOfValue(line, key, LOGFMT_TOKEN.lastIndex + opening.length);
    if (stamp && USUAL_KEYS.has(key)) return stamp;
    spare ??= stamp;
  }
  return spare;
}

/** The index after the string that starts at `start`. A pattern would take stack for each escape. */
function endOfString(line: string, start: number): number {
  for (let index = start + 1; index < line.length; index++) {
    if (line[index] === '"') return index + 1;
    if (line[index] === "\\") index++;
  }
  return line.length;
}

function stampOfValue(line: string, key: string, start: number): Stamp | undefined {
  if (!USUAL_KEYS.has(key) && !SPARE_KEYS.has(key)) return undefined;
  const number = key === "ts" ? TS_VALUE : COUNT_VALUE;
  number.lastIndex = start;
  const count = number.exec(line)?.[0];
  if (count !== undefined) return { form: "number", start, end: start + count.length, count };
  // Some JSON escapes its slashes.
  return (
    stampAt(line, start) ??
    stampAt(line.slice(0, start) + line.slice(start, start + MAX_STAMP_LENGTH).replaceAll("\\/", "/"), start)
  );
}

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
const STRING_BODY = String.raw`[^"\\]*(?:\\.[^"\\]*)*`;
/** A bracket; or a string, and if that is a key, all up to its value. MongoDB wraps the value in `$date`. */
const JSON_TOKEN = new RegExp(String.raw`[{}[\]]|"(${STRING_BODY})(?:"(\s*:\s*(?=(\{"\$date": ?"|"?)))?|\\?$)`, "g");
/** A string, or a key and all up to its value. */
const LOGFMT_TOKEN = new RegExp(String.raw`"${STRING_BODY}(?:"|\\?$)|(?<!\S)([\w@.-]+)=(?=("?))`, "g");
const TS_VALUE = new RegExp(`${ANY_COUNT}${COUNT_END}`, "y");
/** Under another key than `ts`, a small number is a duration. */
const COUNT_VALUE = new RegExp(String.raw`(?:${RECENT_COUNT}|[123]\.\d+[eE]\+?0?9)${COUNT_END}`, "y");

/** The timestamp under a usual key of the JSON object at `start`. Those of the objects inside it do not count. */
export function jsonStamp(line: string, start: number): Stamp | undefined {
  let spare: Stamp | undefined;
  let depth = 1;
  JSON_TOKEN.lastIndex = start + 1;
  for (let match = JSON_TOKEN.exec(line); match && depth > 0; match = JSON_TOKEN.exec(line)) {
    const { 0: token, 1: text, 3: opening } = match;
    if (text === undefined) depth += token === "{" || token === "[" ? 1 : -1;
    if (text === undefined || opening === undefined || depth > 1) continue;
    const key = text.toLowerCase();
    const stamp = stampOfValue(line, key, JSON_TOKEN.lastIndex + opening.length);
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
    if (text === undefined) continue;
    const key = text.toLowerCase();
    const stamp = stampOfValue(line, key, LOGFMT_TOKEN.lastIndex + opening.length);
    if (stamp && USUAL_KEYS.has(key)) return stamp;
    spare ??= stamp;
  }
  return spare;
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

import { ANY_CLOCK } from "./clock.ts";
import { BARE_NUMBER, COMMON_LOG, firstStamp } from "./forms.ts";
import { jsonStamp, logfmtStamp } from "./keys.ts";
import type { Stamp } from "./stamp.ts";

/** The place where loggers put a line's own time: at its head, or under a usual key of a record that starts there. */
export const HEAD = "head";

/** The timestamp that is most likely a line's own. */
export interface Finding {
  stamp: Stamp;
  /** `HEAD`, or else its form with the key or the number of words before it. */
  place: string;
  /** Whether it is in indented text or in a sentence, as in `expired at …`. */
  isInMessage: boolean;
}

const LEVEL = "TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|SEVERE|CRITICAL|FATAL";
/** What can stand before the head: a level, `[tag]`, syslog's `<34>1`, Compose's `web-1 |`, and punctuation. */
const TAGS = new RegExp(
  String.raw`^(?:[\w.-]+ +\| )?(?: {0,4}(?:${LEVEL})\b[ :]*|\[[^[\]]*\] *|<\w+>(?:1 )?|[A-Z], ){0,4}[[("']?$`,
);
const RECORD_START = /\{\s*"|(?<!\S)[\w@.-]+=/;
const STARTS_AS_RECORD = new RegExp(`^(?:${RECORD_START.source})`);
/** What an access log has before its time: perhaps a host, and then the client and two names. */
const CLIENT_FIELDS = /^(?:[^\s[]+ +){3,6}\[\d\d\//;
const GAPS = /\S\s/g;
const KEY_AT_END = /(?<![\w@.-])([\w@.-]+)(?:=|":\s*)"?$/;
/** A number or a level may have spaces before it just to fill its column. */
const INDENTED_TEXT = /^(?:\t\s*\S|\s+(?![A-Z]{2})[^\s\d]|\s+\d+\.)/;
const PREPOSITION_AT_END = /\b(?:at|of|on|in|to|by|for|from|since|until|before|after|is|was) $/;

/** The timestamp of a known form in `line`. */
export function findStamp(line: string): Finding | undefined {
  const keyed = STARTS_AS_RECORD.test(line) ? recordStamp(line, 0) : undefined;
  if (keyed) return placed(line, keyed, 0);
  const first = firstStamp(line);
  if (first && isAtHead(line, first, first.start)) return { stamp: first, place: HEAD, isInMessage: false };

  // Other text may stand before a record.
  const recordStart = line.slice(0, first?.start).search(RECORD_START);
  const inRecord = recordStart > 0 ? recordStamp(line, recordStart) : undefined;
  const stamp = inRecord ?? first;
  if (!stamp) return undefined;
  const start = inRecord ? recordStart : stamp.start;
  // After a time of an unknown form, a timestamp is part of the message.
  return ANY_CLOCK.test(line.slice(0, start)) ? undefined : placed(line, stamp, start);
}

/** Says where `stamp` stands, or the record around it, if `start` is given. */
export function placed(line: string, stamp: Stamp, start = stamp.start): Finding {
  if (isAtHead(line, stamp, start)) return { stamp, place: HEAD, isInMessage: false };
  if (stamp.form === BARE_NUMBER) return { stamp, place: BARE_NUMBER, isInMessage: false };
  const before = line.slice(0, start);
  const position = KEY_AT_END.exec(before)?.[1] ?? before.match(GAPS)?.length ?? 0;
  const isInMessage = INDENTED_TEXT.test(before) || PREPOSITION_AT_END.test(before);
  return { stamp, place: `${stamp.form} ${position} ${isInMessage}`, isInMessage };
}

function isAtHead(line: string, { form }: Stamp, start: number): boolean {
  if (form === BARE_NUMBER) return false;
  return start === 0 || (form === COMMON_LOG && CLIENT_FIELDS.test(line)) || TAGS.test(line.slice(0, start));
}

function recordStamp(line: string, start: number): Stamp | undefined {
  return line[start] === "{" ? jsonStamp(line, start) : logfmtStamp(line, start);
}

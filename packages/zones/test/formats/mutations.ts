// Seeded mutants of valid inputs. FUZZ_RUNS sets how many, and FUZZ_SEED which.

import { EASTERN, fixedTzif, tzif, zip } from "../sample-files.ts";

export const RUNS = Number(process.env.FUZZ_RUNS ?? 3000);

let state = Number(process.env.FUZZ_SEED ?? 1);

/** From 0 up to `limit`, by the minimal standard generator of Park and Miller. */
export function below(limit: number): number {
  state = (state * 48271) % 2147483647;
  return Math.floor((state / 2147483647) * limit);
}

const pick = <T>(choices: ArrayLike<T>) => choices[below(choices.length)] as T;

const RULES = [
  "EST5EDT,M3.2.0,M11.1.0",
  "EST5EDT",
  "JST-9",
  "<+1030>-10:30<+11>-11,M10.1.0,M4.1.0",
  "IST-1GMT0,M10.5.0,M3.5.0/1",
  "<-02>2<-01>,M3.5.0/-1,M10.5.0/0",
  "EET-2EEST,M3.4.4/50,M10.4.4/50",
  "AAA+3:25:45BBB2:00:01,J60/167:59:59,300/-167",
  "EST5EDT,0/0,J365/25",
];

const FILES = [
  tzif(EASTERN),
  tzif({ ...EASTERN, version: 1 }),
  tzif({ ...EASTERN, version: 3, leapSeconds: 2, rule: RULES[5] as string }),
  tzif({
    ...EASTERN,
    transitions: [
      [-(2n ** 59n), 1],
      [0, 0],
      [1e9, 2],
      [2n ** 62n, 1],
    ],
  }),
  fixedTzif(3600, "CET"),
];

const ARCHIVE = zip({ "Test/A": fixedTzif(1, "AAA"), "Test/B": fixedTzif(2, "BBB") });

export function mutantRule(): string {
  let rule = pick(RULES);
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const place = below(rule.length + 1);
    const insert =
      below(4) === 0 ? pick(["", "168", "169", "365", "366", "60", ":00"]) : pick("0123456789+-:,;./<>JMX ");
    rule = rule.slice(0, place) + insert + rule.slice(place + below(3));
  }
  return rule;
}

function mutate(valid: Buffer): Buffer {
  let bytes = Buffer.from(valid);
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const place = below(bytes.length);
    const kind = below(12);
    if (kind === 0) bytes = bytes.subarray(0, place);
    else if (kind === 1) bytes = Buffer.concat([bytes.subarray(0, place), bytes.subarray(below(bytes.length))]);
    else if (kind === 2) bytes.fill(pick([0, 0x7f, 0x80, 0xff]), place, Math.min(place + 4, bytes.length));
    else bytes[place] = pick([0, 1, 2, 3, 0xff, below(256), (bytes[place] ?? 0) + 1, (bytes[place] ?? 0) - 1]);
  }
  return bytes;
}

export const mutantTzif = () => mutate(pick(FILES));
export const mutantZip = () => mutate(ARCHIVE);

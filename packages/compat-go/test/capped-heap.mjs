// Runs on the built packages, with --expose-gc and a small heap, and prints what it saw as JSON.

import * as time from "@gotime/compat-go";
import { fixedZone, fromCivil, Instant, saturate, UTC } from "@gotime/core";
import { parseDuration, parseIsoDuration } from "@gotime/duration";
import { format, parse, parseTimestamp, parseUnix } from "@gotime/format";
import { embeddedSource, loadZone } from "@gotime/zones";
import { CONTEXT_JOBS } from "./context-jobs.mjs";

const zone = loadZone("America/New_York", [embeddedSource]);
const loc = time.FromZone(zone);
const epoch = Instant.fromUnix(0);

const READERS = [
  (text) => format(epoch, text),
  (text) => parse(text, "", { zone: UTC }),
  (text) => parse(time.RFC3339, text),
  (text) => parseTimestamp(text, { overflow: saturate }),
  (text) => parseUnix(text, "seconds", saturate),
  (text) => parseDuration(text),
  (text) => parseIsoDuration(text, saturate),
  (text) => time.ZeroTime.Format(text),
  (text) => time.Parse(text, text),
  (text) => time.ParseInLocation(time.DateOnly, text, loc),
  (text) => time.ParseDuration(text),
  (text) => time.UnmarshalText(text),
  (text) => time.UnmarshalJSON(Buffer.from(text)),
];

/** Each reader's error for `length` characters of each kind. */
function errorsAt(length) {
  return ["7", "2 ", ".0", "é"].flatMap((piece) => {
    const text = piece.repeat(length).slice(0, length);
    return READERS.map((read) => {
      try {
        read(text);
        return "";
      } catch (error) {
        return `${error}`.slice(0, 200);
      }
    });
  });
}

const pad = (value) => `${Math.floor(value)}`.padStart(2, "0");
const offsetText = (n) => `${n % 2 ? "-" : "+"}${pad((n / 7200) % 24)}${pad((n / 120) % 60)}${pad((n / 2) % 60)}`;

const CHURN = {
  layouts: (n) => time.ZeroTime.Format(n.toString(36)),
  offsets(n) {
    time.Parse("-070000", offsetText(n));
    time.ZeroTime.In(time.FixedZone("", n)).Hour();
    format(epoch, "-07", { zone: fixedZone(-n) });
  },
  years(n) {
    time.Date(n * 1000, 7, 1, 0, 0, 0, 0, loc).Zone();
    fromCivil({ year: n, month: 1, day: 1 }, { zone });
  },
};

/** The bytes by which the heap grows over a million different inputs. */
function growthOf(name) {
  const heapAfter = (from, to) => {
    for (let n = from; n < to; n++) CHURN[name](n);
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const warm = heapAfter(0, 10_000);
  return heapAfter(10_000, 1_010_000) - warm;
}

function run(job, subject) {
  if (job in CONTEXT_JOBS) return CONTEXT_JOBS[job](subject);
  return job in CHURN ? growthOf(job) : errorsAt(Number(job));
}

// A timer that was left behind must not keep the test waiting.
process.stdout.write(JSON.stringify(await run(...process.argv.slice(2))), () => process.exit());

// Merges the logs of several services into one timeline.

import { once } from "node:events";
import { fstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { getSystemErrorMap, parseArgs } from "node:util";
import * as time from "@gotime/compat-go";
import { Instant } from "@gotime/core";
import { checkLayout } from "@gotime/format";
import { type Log, readEntries } from "./entries.ts";
import { asBytes, readText } from "./read-text.ts";
import { summary, timelineText } from "./report.ts";
import { Layout } from "./stamps/layout.ts";
import { type Entry, inOrder } from "./timeline.ts";

const USAGE = `usage: npm start -- [--zone NAME] [--assume NAME] [--layout LAYOUT] [--year YEAR] [FILE…]

Merges logs into one timeline. With no FILE it reads the samples; - is standard input.

  --zone NAME      print the times in this zone (default UTC)
  --assume NAME    read times that have no offset in this zone (default Local)
  --layout LAYOUT  look for this Go layout before the known forms
  --year YEAR      the year of a log's first date, where it has none (default: by the file's time)`;

const SAMPLES = fileURLToPath(new URL("../samples", import.meta.url));
const SAMPLE_ZONE = "America/New_York";

function warn(message: string): void {
  console.error(`timeline: ${message.replace(/\s*[\r\n]\s*/g, " ")}`);
}

async function readLog(file: string, source: string): Promise<Log> {
  // npm runs a script in the project's root, and keeps the user's folder in INIT_CWD.
  const folder = (process.env.npm_package_name === "gotime" && process.env.INIT_CWD) || ".";
  try {
    const path = resolve(folder, file);
    const text = readText(file === "-" ? await buffer(process.stdin) : readFileSync(path));
    const stats = file === "-" ? fstatSync(process.stdin.fd) : statSync(path);
    return { source, text, modified: stats.isFile() ? Instant.fromDate(stats.mtime) : undefined };
  } catch (error) {
    const { errno = 0, syscall, message } = error as NodeJS.ErrnoException;
    throw new Error(`cannot read ${file}: ${(syscall && getSystemErrorMap().get(errno)?.[1]) ?? message}`);
  }
}

function yearOf(flag: string | undefined): number | undefined {
  if (flag === undefined) return undefined;
  if (!/^\d{4}$/.test(flag)) throw new Error(`--year must have four digits, got "${flag}"`);
  return Number(flag);
}

async function print(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) if (!process.stdout.write(chunk, "latin1")) await once(process.stdout, "drain");
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      zone: { type: "string" },
      assume: { type: "string" },
      layout: { type: "string" },
      year: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(USAGE);

  const isSample = positionals.length === 0;
  const zone = time.ToZone(time.LoadLocation(values.zone ?? "UTC"));
  const assume = time.LoadLocation(values.assume ?? (isSample ? SAMPLE_ZONE : "Local"));
  const layout = values.layout ? new Layout(asBytes(values.layout)) : undefined;
  const settings = { assume: time.ToZone(assume), layout, year: yearOf(values.year) };
  for (const { message, suggestion } of checkLayout(values.layout ?? ""))
    warn(`--layout: ${message}${suggestion && `; try "${suggestion}"`}`);
  if (isSample) warn(`no file given, so these are the sample logs, read in ${assume}; see --help`);

  const files = isSample
    ? readdirSync(SAMPLES)
        .sort()
        .map((name) => join(SAMPLES, name))
    : positionals;
  const names = files.map((file) => basename(file));
  const sources = new Set(names).size === files.length ? names : files;
  const logs: Log[] = [];
  let entries: Entry[] = [];
  for (const [index, file] of files.entries()) {
    const log = await readLog(file, sources[index] ?? file);
    const found = readEntries(log, index, settings);
    logs.push(log);
    for (const entry of found.entries) entries.push(entry);
    for (const warning of found.warnings) warn(warning);
  }

  entries = inOrder(entries);
  await print(timelineText(entries, logs, zone));
  process.stdout.write("", () => console.error(summary(entries, zone).join("\n")));
}

// Each line of a log can fail to parse, and no stack is ever shown.
Error.stackTraceLimit = 0;

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") warn(`cannot write: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

main().catch((error: Error & { hint?: string }) => {
  warn(error.hint ? `${error.message} (${error.hint})` : error.message);
  process.exitCode = 1;
});

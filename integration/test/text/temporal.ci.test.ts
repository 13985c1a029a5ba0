import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Instant, UTC } from "@gotime/core";
import { formatIsoDuration, parseIsoDuration } from "@gotime/duration";
import { formatTimestamp, ParseError, parseTimestamp } from "@gotime/format";
import { expect, test } from "vitest";
import { Random } from "../../../conformance/src/random.ts";
import { zoneNamed as loadZone } from "../../../packages/core/test/sample-zones.ts";
import { binary } from "../built-packages.ts";
import { anyZone, at, durationIn, instantBetween, times } from "./samples.ts";

/** What Node 26's own Temporal answers for each list of arguments. */
function temporal(job: string, questions: unknown[]): string[] {
  const script = fileURLToPath(new URL("temporal-answers.mjs", import.meta.url));
  const input = JSON.stringify(questions.map((question) => [job, question].flat()));
  return JSON.parse(execFileSync(binary("node"), [script], { input, encoding: "utf8", maxBuffer: 1e8 }));
}

function readZoned(text: string): string {
  const { instant, zone } = parseTimestamp(text, { loadZone });
  return `${instant.unixNano} ${zone.name}`;
}

function orRefused(read: () => string): string {
  try {
    return read();
  } catch (error) {
    if (error instanceof ParseError) return "refused";
    throw error;
  }
}

const random = new Random(3);
/** Half of them are within two hours of a transition. */
const zonedInstants = times(2000, () => {
  const zone = anyZone(random);
  const instant = instantBetween(random, "-271820-01-01T00Z", "+275759-01-01T00Z");
  const { end } = zone.periodAt(instant);
  const isNear = end.isFinite && random.oneIn(2);
  return { zone, instant: isNear ? Instant.fromUnix(end.unixSeconds + random.big(-7200, 7200)) : instant };
});
const expected = zonedInstants.map(({ instant, zone }) => `${instant.unixNano} ${zone.name}`);
const written = zonedInstants.map(({ instant, zone }) => formatTimestamp(instant, "rfc9557", { zone }));

test("Temporal reads rfc9557 as the same instant and zone", () => {
  expect(temporal("read zoned", written)).toEqual(expected);
  expect(temporal("read instant", written)).toEqual(zonedInstants.map(({ instant }) => `${instant.unixNano}`));
});

test("gotime reads Temporal's text, in any calendar and with its rounded offsets", () => {
  const questions = zonedInstants.map(({ instant, zone }) => [
    `${instant.unixNano}`,
    zone.name,
    random.pick(["iso8601", "hebrew", "japanese"]),
    { calendarName: random.pick(["auto", "critical"]), timeZoneName: random.pick(["auto", "critical"]) },
  ]);
  expect(temporal("write zoned", questions).map(readZoned)).toEqual(expected);
});

test("gotime reads as Temporal does whatever Temporal reads of respelled and mistyped text, but for leap seconds", () => {
  const respell = (text: string) =>
    random.oneOf(
      () => text,
      () => text.replace(/-(\d\d)-(\d\d)T/, "$1$2T"),
      () => text.replace(/T(\d\d):(\d\d):/, "t$1$2").replace(/\.(?=\d)/, ","),
      () => text.replace(/T(\d\d)[\d:.]+/, " $1"),
      () => text.replace(/[+-]\d\d:\d\d\[/, "["),
      () => text.replace(/T.*\[/, "["),
      () => `${text}[u-ca=iso8601][a-b=c-D]`,
    );
  // Annotations stay as they are: within them V8 lets through what Temporal's grammar forbids, such as `[a=-]`.
  const mistype = (text: string) => random.mutate(text, () => random.pick("0123456789+-:.,Zz ")).join("");
  const texts = times(10, () => written.map(respell))
    .flat()
    .map((text) => (random.oneIn(2) ? text : text.replace(/^[^[]*/, mistype)))
    .filter((text) => !/[Tt ]\d\d:?\d\d:?60/.test(text));
  const readers = { "read instant": (text) => `${at(text).unixNano}`, "read zoned": readZoned };
  for (const [job, read] of Object.entries(readers)) {
    const answers = temporal(job, texts);
    const accepted = texts.map((text, index) => [text, answers[index]]).filter(([, answer]) => answer !== "refused");
    expect(accepted.length).toBeGreaterThan(texts.length / 4);
    const differences = accepted
      .map(([text, answer]) => [text, answer, orRefused(() => read(text))])
      .filter(([, theirs, ours]) => theirs !== ours);
    expect(differences).toEqual([]);
  }
});

test("both refuse an offset that the zone contradicts", () => {
  const texts = written.map((text) => text.replace(/[+-](?=\d\d:\d\d\[)/, (sign) => (sign === "+" ? "-" : "+")));
  const answers = temporal("read zoned", texts);
  expect(answers).toContain("refused");
  expect(texts.map((text) => orRefused(() => readZoned(text)))).toEqual(answers);
});

test("gotime reads the week dates that Temporal counts", () => {
  const days = ["01-01", "01-03", "01-04", "06-15", "12-28", "12-29", "12-31"];
  const dates = times(2000, () => `${random.int(1001, 9998)}-${random.pick(days)}`);
  const read = (text: string) => parseTimestamp(text, { zone: UTC }).instant;
  expect(temporal("write week date", dates).map(read)).toEqual(dates.map(read));
});

test("they read each other's durations", () => {
  const durations = times(1000, () => durationIn(random));
  const nanos = durations.map((duration) => `${duration.toNanoseconds()}`);
  expect(temporal("read duration", durations.map(formatIsoDuration))).toEqual(nanos);
  const questions = nanos.map((count) => [count, random.pick(["hour", "minute", "second"])]);
  expect(temporal("write duration", questions).map((text) => parseIsoDuration(text))).toEqual(durations);
});

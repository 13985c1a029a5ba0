import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Instant } from "@gotime/core";
import { embeddedSource, folderSource, nextTransition, zipSource } from "@gotime/zones";
import { expect, test } from "vitest";
import { readTzif } from "../../src/formats/tzif.ts";
import { rowAt, useGo } from "../ask-go.ts";
import { at, periodsOf } from "../periods.ts";
import { folderOf } from "../sample-files.ts";

const askGo = useGo();
const INPUT = fileURLToPath(new URL("../../data/tzdata.zi", import.meta.url));
const HORIZON = at("2200-01-01");

function compile(bloat: "fat" | "slim"): string {
  const folder = folderOf({});
  const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` };
  execFileSync("zic", ["-b", bloat, "-d", folder, INPUT], { env });
  return folder;
}

function listedTimes(data: Uint8Array): number[] {
  const { epochDays, seconds } = readTzif(data);
  return epochDays.map((day, index) => day * 86400 + seconds[index]);
}

const sidesOfPeriods = (zone) =>
  periodsOf(zone, HORIZON).flatMap(({ end }) =>
    end.isFinite ? [Number(end.unixSeconds) - 1, Number(end.unixSeconds)] : [],
  );

function transitionsOf(zone) {
  const found = [];
  for (let t = nextTransition(Instant.MIN, zone); t?.isBefore(HORIZON); t = nextTransition(t, zone)) found.push(`${t}`);
  return found;
}

test("the embedded data has the version and every name of its input", () => {
  const text = readFileSync(INPUT, "utf8");
  const names = [...text.matchAll(/^(?:Z|L \S+) (\S+)/gm)].map((match) => match[1]);
  expect(embeddedSource.names()).toEqual(names.sort());
  expect(text).toMatch(new RegExp(`^# version ${embeddedSource.version}\n`));
});

test("the embedded data equals zic's output, as Go reads it, on both sides of every transition of every zone", () => {
  const folder = compile("fat");
  const compiled = folderSource(folder);
  expect(compiled.names()).toEqual(embeddedSource.names());
  let count = 0;
  for (const name of embeddedSource.names()) {
    const zone = embeddedSource.load(name);
    const data = readFileSync(join(folder, name));
    const times = [-4e15, 4e15, ...sidesOfPeriods(zone), ...listedTimes(data).flatMap((time) => [time - 1, time])];
    const [{ periods }] = askGo([{ name, data, times }]);
    expect(times.map((time) => rowAt(zone, time).slice(0, 3)).join(" "), name).toBe(
      periods.map((row) => row.slice(0, 3)).join(" "),
    );
    expect(transitionsOf(zone), name).toEqual(transitionsOf(compiled.load(name)));
    for (const { abbreviation } of readTzif(data).types) {
      expect(zone.offsetsOf(abbreviation), name).toEqual(compiled.load(name).offsetsOf(abbreviation));
    }
    count += times.length;
  }
  console.log(`embedded data: ${count} answers compared`);
});

test.each(["fat", "slim"] as const)(
  "%s files give Go's periods, with Go's bounds up to the last listed transition",
  (bloat) => {
    const folder = compile(bloat);
    const source = folderSource(folder);
    for (const name of embeddedSource.names()) {
      const zone = source.load(name);
      const data = readFileSync(join(folder, name));
      const last = listedTimes(data).at(-1) ?? Infinity;
      const times = [-4e15, 4e15, ...sidesOfPeriods(zone)];
      const [{ periods }] = askGo([{ name, data, times }]);
      const shown = (row, index) => (times[index] < last ? row : row.slice(0, 3));
      expect(times.map((time, index) => shown(rowAt(zone, time), index)).join(" "), name).toBe(
        periods.map(shown).join(" "),
      );
    }
  },
);

test("every zone in Go's own zoneinfo.zip loads", () => {
  const root = execFileSync("go", ["env", "GOROOT"], { encoding: "utf8" }).trim();
  const source = zipSource(join(root, "lib/time/zoneinfo.zip"));
  expect(source.names().filter((name) => source.load(name)).length).toBeGreaterThan(590);
  expect(rowAt(source.load("Asia/Tokyo"), 0)).toEqual([32400, "JST", false, -577962000, null]);
});

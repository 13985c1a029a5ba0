// Both sides read TZ and ZONEINFO once, so each test starts a new Go and imports gotime afresh.

import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { Comparison } from "../src/comparison.ts";
import { Go } from "../src/go.ts";
import { fromFields } from "../src/model.ts";
import { type Question, timeAt } from "../src/values.ts";

const folder = mkdtempSync(join(tmpdir(), "gotime-zoneinfo-"));
mkdirSync(join(folder, "Asia"));
for (const name of ["Mine", "Asia/Tokyo"])
  copyFileSync(new URL("../data/zones/Dublin.tzif", import.meta.url), join(folder, name));
for (const name of ["Corrupt", "Asia/Seoul"]) writeFileSync(join(folder, name), "TZif2 and no more");
writeFileSync(join(folder, "Empty"), "");
const goZip = join(execFileSync("go", ["env", "GOROOT"], { encoding: "utf8" }).trim(), "lib/time/zoneinfo.zip");

// Go reads the system's files whatever their release. So does gotime, once its own data seems older.
vi.mock("../../packages/zones/src/embedded/embedded-data.ts", async (original) => ({
  ...(await original()),
  VERSION: "1970a",
}));

afterEach(() => vi.unstubAllEnvs());
afterAll(() => rmSync(folder, { recursive: true }));

async function expectAgreement(variable: string, value: string | undefined, questions: Question[]) {
  vi.stubEnv(variable, value?.replace("$FOLDER", folder).replace("$GO_ZIP", goZip));
  vi.resetModules();
  using go = new Go();
  const comparison = new Comparison(await import("@gotime/compat-go")).check(await go.ask(questions));
  expect(comparison.differences, `${comparison}`).toBe(0);
}

function questionsAbout(zone: string): Question[] {
  const times = [1880n, 1970n, 2026n, 2400n].flatMap((year) =>
    [1n, 7n].map((month) => timeAt(fromFields(year, month, 1n), zone)),
  );
  return [
    ["LoadLocation", zone],
    ...times.flatMap((t) => ["String", "GoString", "IsDST", "MarshalBinary"].map((method) => [`Time.${method}`, t])),
    ["Date", 2026, 3, 8, 2, 30, 0, 0, { zone }],
    ["Date", 2026, 10, 25, 1, 30, 0, 0, { zone }],
    ...["EDT", "EST", "IST", "GMT", "UTC"].map((name) => ["Parse", "2006-01-02 MST", `2026-07-01 ${name}`]),
    ...["-0400", "+0100", "+0000"].map((offset) => ["Parse", "2006-01-02 -0700", `2026-07-01 ${offset}`]),
  ];
}

test.each([
  undefined,
  "",
  ":",
  "UTC",
  ":UTC",
  "Etc/UTC",
  "America/New_York",
  ":Europe/Dublin",
  "America/Vancouver",
  "america/new_york",
  "EST5EDT",
  "JST-9",
  "CET-1CEST,M3.5.0,M10.5.0/3",
  "No/Where",
  "America",
  "Local",
  "/etc/localtime",
  "$FOLDER/Mine",
  ":$FOLDER/Mine",
  "$FOLDER/Corrupt",
  "$FOLDER/Missing",
])("Local is Go's under TZ=%s", (tz) => expectAgreement("TZ", tz, questionsAbout("Local")));

const NAMES = [
  ...["", "UTC", "utc", "Local", "local", "Mine", "Corrupt", "Empty", "No/Where", "asia/tokyo", " Asia/Tokyo", "東京"],
  ...["Asia", "Asia/", "Asia/Tokyo/", "Asia//Tokyo", "./Asia/Tokyo", "Asia\\Tokyo", "Asia/Tokyo\0", "+09:00", "JST-9"],
  ...["/Asia/Tokyo", "\\Asia", "..", "Asia/../Asia/Tokyo", "a..b", ".", "zone.tab", "__proto__", "constructor"],
];

test.each([undefined, "", "$FOLDER", "$FOLDER/Missing", "$FOLDER/Missing.zip", "$GO_ZIP"])(
  "LoadLocation is Go's under ZONEINFO=%s",
  (zoneinfo) =>
    expectAgreement("ZONEINFO", zoneinfo, [
      ...NAMES.map((name) => ["LoadLocation", name]),
      ...["Asia/Tokyo", "Asia/Seoul", "Europe/Amsterdam", "America/Vancouver", "US/Eastern"].flatMap(questionsAbout),
    ]),
);

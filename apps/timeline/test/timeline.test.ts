import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";

const program = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "timeline-"));
afterAll(() => rmSync(folder, { recursive: true }));

function run(args, files = {}, options = {}) {
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  const settings = { cwd: folder, encoding: "utf8", env: { TZ: "UTC" }, ...options };
  return spawnSync(process.execPath, [program, ...args, ...Object.keys(files)], settings);
}

const times = (output) => output.match(/^\S+/gm);

describe("the samples", () => {
  test("show a fold, nanosecond order and an absurd time that sorts last", () => {
    const { stdout, stderr, status } = run(["--zone", "America/New_York"]);
    expect(status).toBe(0);
    expect(times(stdout)).toEqual([
      "2026-11-01T01:30:00-04:00",
      "2026-11-01T01:58:59-04:00",
      "2026-11-01T01:58:59.5-04:00",
      "2026-11-01T01:59:30-04:00",
      "2026-11-01T01:59:59.000000001-04:00",
      "2026-11-01T01:59:59.000000002-04:00",
      "2026-11-01T01:00:07-05:00",
      "2026-11-01T01:05:00.25-05:00",
      "2026-11-01T01:20:00-05:00",
      "2026-11-01T01:30:00-05:00",
      "292277024627-12-06T10:30:08-05:00",
    ]);
    expect(stderr).toContain("span: 2562047h47m16.854775807s or more");
  });
});

describe("finding timestamps", () => {
  test.each([
    ["2024-03-04T05:06:07.123456789+01:00 x", "2024-03-04T04:06:07.123456789Z"],
    ["2024-03-04t05:06:07z x", "2024-03-04T05:06:07Z"],
    ['{"time":"2024-03-04T05:06:07.5-05:00","msg":"due 2030-01-01T00:00:00Z"}', "2024-03-04T10:06:07.5Z"],
    ["2024/03/04 05:06:07.000123 GET /", "2024-03-03T20:06:07.000123Z"],
    ["2024-03-04 05:06:07 +0330 +0330 m=+0.000000001 x", "2024-03-04T01:36:07Z"],
    ["2024-03-04 05:06:07,250 INFO x", "2024-03-03T20:06:07.25Z"],
    ["2024-03-04 05:06:07.5 UTC [17] LOG: x", "2024-03-04T05:06:07.5Z"],
    ["2024-03-04 05:06:07 -12 degrees", "2024-03-03T20:06:07Z"],
    ["Start-Date: 2024-03-04  05:06:07", "2024-03-03T20:06:07Z"],
    ["2024/03/04\u00a005:06:07 x", "2024-03-03T20:06:07Z"],
    ["\x1b[32mts=\x1b[0m60 x", "1970-01-01T00:01:00Z"],
    ["job-2024-03-04T05:06:07Z", "2024-03-04T05:06:07Z"],
    ["2024-03-04T05:06:07.1234567891Z", "2024-03-04T05:06:07.123456789Z"],
    ["99999-03-04T05:06:07Z x", "99999-03-04T05:06:07Z"],
    ['::1 - - [04/Mar/2024:05:06:07 -0800] "GET /"', "2024-03-04T13:06:07Z"],
    ["hits=5 ts=1700000000.123456789", "2023-11-14T22:13:20.123456789Z"],
    ["ts=1700000000123", "2023-11-14T22:13:20.123Z"],
    ["ts=1700000000123456789", "2023-11-14T22:13:20.123456789Z"],
    ['{"ts":1.7000000005e+09}', "2023-11-14T22:13:20.5Z"],
    ["ts=2024-03-04T05:06:07Z", "2024-03-04T05:06:07Z"],
    [`ts=${"9".repeat(40)}`, "292277026596-12-04T15:30:07.999999999Z"],
  ])("%s", (line, when) => {
    expect(run(["--assume", "Asia/Tokyo"], { "a.log": line }).stdout).toBe(`${when}  ${line}\n`);
  });

  test("a layout is found anywhere in a line, and the known forms still count", () => {
    const files = { "a.log": "[web] 5 März 2024 3:04PM up\n2024-03-05T00:00:00Z first\n" };
    expect(times(run(["--layout", "2 März 2006 3:04PM"], files).stdout)).toEqual([
      "2024-01-05T15:04:00Z",
      "2024-03-05T00:00:00Z",
    ]);
  });

  test("a slip in the layout gets advice", () => {
    expect(run(["--layout", "DD.MM.YYYY"], { "a.log": "05.03.2024 x" }).stderr).toContain('try "02.01.2006"');
  });

  test("wall times follow the log through a fold, but not through jitter", () => {
    const log = ["02:10:00", "02:09:59", "02:50:00", "02:10:00", "02:50:00"]
      .map((clock) => `2024-10-27 ${clock}\n`)
      .join("");
    expect(times(run(["--assume", "Europe/Berlin"], { "a.log": log }).stdout)).toEqual(
      ["00:09:59", "00:10:00", "00:50:00", "01:10:00", "01:50:00"].map((clock) => `2024-10-27T${clock}Z`),
    );
  });
});

describe("the year", () => {
  const log = "Dec 31 23:59:59 host a\nJan  1 00:00:01 host b\n";

  test("follows from the time of the file", () => {
    const path = join(folder, "old.log");
    writeFileSync(path, log);
    utimesSync(path, new Date("2022-01-05"), new Date("2022-01-05"));
    expect(times(run([path]).stdout)).toEqual(["2021-12-31T23:59:59Z", "2022-01-01T00:00:01Z"]);
  });

  test("or from --year", () => {
    const { stdout } = run(["--year", "2016"], { "a.log": log });
    expect(times(stdout)).toEqual(["2016-12-31T23:59:59Z", "2017-01-01T00:00:01Z"]);
  });

  test("is in doubt for a pipe", () => {
    expect(run(["-"], {}, { input: log }).stderr).toContain("--year gives their year");
  });
});

describe("merging", () => {
  test("keeps every line, under the line before it, and reports the span and the longest gap", () => {
    const { stdout, stderr } = run([], {
      "a.log": "title\nts=100 late\n  detail\n",
      "bb.log": "ts=0 early\nts=10 next\n",
    });
    expect(stdout.split("\n")).toEqual([
      "                      a.log   title",
      "1970-01-01T00:00:00Z  bb.log  ts=0 early",
      "1970-01-01T00:00:10Z  bb.log  ts=10 next",
      "1970-01-01T00:01:40Z  a.log   ts=100 late",
      "                      a.log     detail",
      "",
    ]);
    expect(stderr).toBe(
      "span: 1m40s, from 1970-01-01T00:00:00Z to 1970-01-01T00:01:40Z\n" +
        "longest gap: 1m30s, from 1970-01-01T00:00:10Z to 1970-01-01T00:01:40Z\n",
    );
  });

  test("a timestamp that is no real time keeps its line, and is reported", () => {
    const { stdout, stderr } = run([], { "a.log": "ts=0\n2023-02-30 00:00:00 x\n" });
    expect(stdout).toContain("  2023-02-30 00:00:00 x\n");
    expect(stderr).toMatch(/a\.log:2: .*day out of range/);
  });
});

describe("reading files", () => {
  const text = "ts=2 später\n  mehr\nts=1 früh\n";
  const expected = "1970-01-01T00:00:01Z  ts=1 früh\n1970-01-01T00:00:02Z  ts=2 später\n                        mehr\n";

  test.each([
    ["UTF-8", text],
    ["a BOM", `\ufeff${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR alone", text.replaceAll("\n", "\r")],
    ["CRLF converted twice", text.replaceAll("\n", "\r\r\n")],
    ["a BOM at a seam", text.replace("ts=1", "\ufeffts=1")],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16 with no BOM", Buffer.from(text, "utf16le")],
    ["gzip", gzipSync(text)],
  ])("%s", (_, contents) => {
    expect(run([], { "a.log": contents }).stdout).toBe(expected);
  });

  test("standard input", () => {
    expect(run(["-"], {}, { input: text }).stdout).toBe(expected);
  });

  test("bytes that are not UTF-8 come out as they went in", () => {
    expect(run([], { "a.log": Buffer.from(text, "latin1") }, { encoding: "latin1" }).stdout).toBe(expected);
  });
});

test.each([
  [["missing.log"], "timeline: cannot read missing.log: no such file or directory\n"],
  [["--year", "24"], 'timeline: --year must have four digits, got "24"\n'],
  [["--zone", "Mars/Olympus"], "timeline: unknown time zone Mars/Olympus\n"],
  [["--assume", "asia/tokyo"], 'timeline: unknown time zone asia/tokyo (write "Asia/Tokyo")\n'],
])("%j fails with one line", (args, stderr) => {
  expect(run(args)).toMatchObject({ status: 1, stdout: "", stderr });
});

import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { folderWithBuiltPackages } from "../../../integration/test/built-packages.ts";

const MEGABYTES = 30;

test.each([
  ["loadZone(word)", "America/Los_Angeles"],
  ["loadZone(word, [embeddedSource])", "america/los_angeles"],
  ["intlSource.load(word)", "America/Los_Angeles"],
  ["windowsSource.load(word)", "Pacific Standard Time"],
  ["time.LoadLocation(word)", "America/Los_Angeles"],
  ["parseTimestamp(word, { loadZone })", "2024-03-04T05:06[America/Los_Angeles]"],
  ["format(epoch, word, { names: localeNames('de') })", "Monday, 2 January 2006 15:04"],
  ["formatLocale(epoch, word)", "de-CH-u-ca-gregory-nu-latn"],
  ["formatLocale(epoch, 'de', { body: word })", "a key meant for something else"],
])("%s does not keep alive the text that its word was sliced from", (call, word) => {
  const folder = folderWithBuiltPackages();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const program = `
    import * as time from "@gotime/compat-go";
    import { Instant } from "@gotime/core";
    import { format, parseTimestamp } from "@gotime/format";
    import { formatLocale, localeNames } from "@gotime/locale";
    import { embeddedSource, intlSource, loadZone, windowsSource } from "@gotime/zones";
    const epoch = Instant.fromUnix(0);
    (() => {
      const word = (${JSON.stringify(word)} + "x".repeat(${MEGABYTES}e6)).slice(0, ${word.length});
      ${call};
    })();
    // The engine itself keeps the last text that a pattern matched.
    /x/.test("x");
    gc();
    console.log(process.memoryUsage().heapUsed / 1e6);`;
  const used = execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", program], { cwd: folder });
  expect(Number(used)).toBeLessThan(MEGABYTES / 2);
});

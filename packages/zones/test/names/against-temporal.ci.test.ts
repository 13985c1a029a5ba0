import { execFileSync } from "node:child_process";
import { canonicalZoneName, embeddedSource, loadZone } from "@gotime/zones";
import { expect, test } from "vitest";
import { binary } from "../../../../integration/test/built-packages.ts";

/** What a function of `zoned`, which makes a native ZonedDateTime, gives for each name, or null if it throws. */
function askTemporal(names: string[], answer: string) {
  const program = `const zoned = (name) => new Temporal.ZonedDateTime(0n, name), names = ${JSON.stringify(names)};
    console.log(JSON.stringify(names.map((name) => { try { return ${answer}; } catch { return null; } })));`;
  return JSON.parse(execFileSync(binary("node"), ["-"], { input: program, encoding: "utf8" }));
}

test("two names have one canonical name just where Temporal takes them for one zone", () => {
  const all = embeddedSource.names();
  const names = askTemporal(all, "zoned(name).timeZoneId").filter(Boolean);
  expect(names.length).toBeGreaterThan(590);
  const canonical = names.map(canonicalZoneName);
  expect(canonical.map((name) => names[canonical.indexOf(name)])).toEqual(
    askTemporal(names, "names.find((other) => zoned(other).equals(zoned(name)))"),
  );
});

test("offsets are read and named as in Temporal", () => {
  const ends = ["", ":", "0", "00", ":00", ":3", "30", ":30", ":59", ":60", ":30:00", "3015", ":30:15", ".5", " "];
  const names = ["+", "-", "−", ""].flatMap((sign) =>
    ["0", "00", "5", "05", "23", "24"].flatMap((hours) => ends.map((end) => sign + hours + end)),
  );
  const nameOf = (name: string) => {
    try {
      return loadZone(name).name;
    } catch {
      return null;
    }
  };
  const answers = askTemporal(names, "zoned(name).timeZoneId");
  expect(names.map((name) => [name, nameOf(name)])).toEqual(names.map((name, index) => [name, answers[index]]));
});

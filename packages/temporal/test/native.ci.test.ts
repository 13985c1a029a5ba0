import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as core from "@gotime/core";
import * as temporal from "@gotime/temporal";
import { Temporal } from "@js-temporal/polyfill";
import { expect, test } from "vitest";
import { binary } from "../../../integration/test/built-packages.ts";
import { conversionCases } from "./conversions.ts";

const integration = fileURLToPath(new URL("../../../integration/", import.meta.url));
const script = fileURLToPath(new URL("run-natively.mjs", import.meta.url));

const node26 = (argv, env) =>
  execFileSync(binary("node"), argv, {
    cwd: integration,
    env: { ...process.env, ...env },
    encoding: "utf8",
  }).trim();

test.for(Object.keys(conversionCases({ ...core, ...temporal }, Temporal, [])))("on Node 26, %s", (name) => {
  expect(node26([script, name])).toBe("passed");
});

test("on Node 26, compat-go's Local goes there and back with no set-up", () => {
  const program = `
    import * as time from "@gotime/compat-go";
    import { FromTemporal, ToTemporal } from "@gotime/compat-go/temporal";
    const zoned = ToTemporal(time.Unix(1793514600, 1));
    console.log(zoned instanceof Temporal.ZonedDateTime, zoned.toString(), FromTemporal(zoned).String());`;
  expect(node26(["--input-type=module", "--eval", program], { TZ: "America/New_York" })).toBe(
    "true 2026-11-01T01:30:00.000000001-05:00[America/New_York] 2026-11-01 01:30:00.000000001 -0500 EST",
  );
});

test("on Node 26, toTemporalPlain needs no Temporal handed over, and takes the policy in its place", () => {
  const program = `
    import { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
    import { orUndefined, saturate } from "@gotime/core";
    import { toTemporalPlain } from "@gotime/temporal";
    for (const plain of [
      toTemporalPlain(CivilDate.from("-000043-03-15")),
      toTemporalPlain(TimeOfDay.from("09:30:00.25")),
      toTemporalPlain(CivilDateTime.from("2024-03-04T05:06:07.123456789")),
      toTemporalPlain(CivilDate.MIN, saturate),
      toTemporalPlain(CivilDateTime.MIN, saturate),
      toTemporalPlain(CivilDateTime.MAX, saturate),
      toTemporalPlain(CivilDate.MAX, orUndefined),
    ]) console.log(plain?.[Symbol.toStringTag], String(plain));`;
  expect(node26(["--input-type=module", "--eval", program]).split("\n")).toEqual([
    "Temporal.PlainDate -000043-03-15",
    "Temporal.PlainTime 09:30:00.25",
    "Temporal.PlainDateTime 2024-03-04T05:06:07.123456789",
    "Temporal.PlainDate -271821-04-19",
    "Temporal.PlainDateTime -271821-04-19T00:00:00.000000001",
    "Temporal.PlainDateTime +275760-09-13T23:59:59.999999999",
    "undefined undefined",
  ]);
});

test("on Node 26, Intl.DurationFormat shows all of a span", () => {
  const program = `
    import { parseSpan } from "@gotime/civil";
    console.log(new Intl.DurationFormat("en", { style: "narrow" }).format(parseSpan("P1Y2M3DT4H5M6.007008009S")));`;
  expect(node26(["--input-type=module", "--eval", program])).toMatch(/^1y 2mo? 3d 4h 5m 6s 7ms 8[μµ]s 9ns$/);
});

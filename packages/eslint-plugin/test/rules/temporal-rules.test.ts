import { describe } from "vitest";
import { testRule } from "../linting.ts";

const temporal = (
  code,
) => `import { parseSpan } from "@gotime/civil"; import { fromCivil, toCivil } from "@gotime/core"; import { toTemporalPlain } from "@gotime/temporal";
declare const clock: TimeOfDay, wall: CivilDateTime, plain: Temporal.PlainTime, zoned: Temporal.ZonedDateTime; ${code}`;
const options = { lib: ["lib.esnext.d.ts", "lib.dom.d.ts"] };

describe("no-temporal-misread", () => {
  testRule(
    "no-temporal-misread",
    {
      sound: [
        "Temporal.PlainDate.from(wall); Temporal.PlainDate.from(day); Temporal.PlainDateTime.from(day)",
        "Temporal.PlainTime.from(String(clock)); Temporal.PlainTime.from(plain); Temporal.PlainTime.from({ nanosecond: plain.nanosecond })",
        "const precise: Temporal.PlainTime = toTemporalPlain(clock); zoned.withPlainTime(precise)",
        "zoned.add(parseSpan('P1DT2H')); zoned.add({ days: 1, hours: 2 }); void fromCivil(wall)",
      ].map(temporal),
      faulty: [
        ["Temporal.PlainTime.from(clock)", "toTemporalPlain()"],
        ["Temporal.PlainDateTime.from(wall)", "toTemporalPlain()"],
        ["Temporal.PlainDateTime.from(toCivil(i))", "only runs to 999"],
        ["Temporal.PlainTime.from(i)", "only runs to 999"],
        ["zoned.withPlainTime(clock)", "only runs to 999"],
        ["Temporal.ZonedDateTime.from({ ...wall, timeZone: 'UTC' })", "only runs to 999"],
        ["plain.with({ nanosecond: clock.nanosecond })", "only runs to 999"],
        ["new Temporal.PlainTime(9, 30, 0, 0, 0, t.Nanosecond())", "only runs to 999"],
        ["zoned.add({ ...parseSpan('P1DT2H'), days: 2 })", "toTemporalDuration()"],
        ["const span = { days: 1, time: l }; new Intl.DurationFormat().format(span)", "toTemporalDuration()"],
      ].map(([code, message]) => [temporal(code), message]),
    },
    options,
  );
});

describe("no-temporal-spread", () => {
  testRule(
    "no-temporal-spread",
    {
      sound: [
        "void day.atTime(plain); CivilDateTime.from({ ...day, ...clock }); const all = [...[plain]]",
        "declare const like: Temporal.DurationLikeObject; const copy = { ...like }",
      ].map(temporal),
      faulty: [
        [temporal("CivilDateTime.from({ ...day, ...plain })"), "date.atTime(plainTime)"],
        [temporal("Object.assign({}, day, zoned)"), "copies nothing"],
      ],
    },
    options,
  );
});

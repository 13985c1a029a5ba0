// Passes each of our values to each function of Temporal and Intl, and each of Temporal's to each of ours.
// A pair gives the right answer or throws, or else the compiler refuses it or a lint rule reports it.

import _ from "lodash";
import { beforeAll, describe, expect, test } from "vitest";
import { checkLines } from "../../../packages/eslint-plugin/test/linting.ts";
import { IMPLEMENTATIONS, runInNode26 } from "./implementations.ts";
import { DECLARATIONS, MODULES, OUR_VALUES } from "./values.ts";

const WRONG_ARGUMENT_COUNT = 2554;

const codeOf = ({ template, value }) => template.replaceAll("@", value);

describe.each(IMPLEMENTATIONS)("with $title", ({ argv, imports, lib }) => {
  let report = { isNative: false, brokenSamples: [], outward: [], inward: [] };
  let findings = new Map();
  const answered = () => [...report.outward, ...report.inward].filter(({ verdict }) => verdict !== "throws");
  const blankOf = ({ template }) => codeOf({ template, value: "anything" });

  beforeAll(() => {
    report = runInNode26("run-pairs.ts", argv);
    const modules = Object.entries(MODULES).map(([name, specifier]) => `import * as ${name} from "${specifier}";\n`);
    const header = `${modules.join("")}${imports}\n${DECLARATIONS}declare const anything: never;`;
    const lines = _.uniq([...answered().map(codeOf), ...answered().map(blankOf)]);
    findings = checkLines(header, lines, { lib: [`lib.${lib}.d.ts`, "lib.esnext.disposable.d.ts", "lib.dom.d.ts"] });
  });

  function outcomeOf(pair) {
    if (pair.verdict === "throws") return "throws";
    const { errors, rules } = findings.get(codeOf(pair));
    const mayBeReported = errors.length > 0 || OUR_VALUES[pair.value]?.isRightOnlyByLuck;
    if (pair.verdict === "right") return rules.length > 0 && !mayBeReported ? "false alarm" : "right";
    return errors.length > 0 ? "refused" : rules.length > 0 ? "reported" : "silently wrong";
  }

  const listed = (pairs, outcome) =>
    pairs
      .filter((pair) => outcomeOf(pair) === outcome)
      .map((pair) => `${codeOf(pair)} gives ${pair.answers.join(" | ")}; its twin, ${pair.right?.join(" | ")}`);

  test("Temporal and Intl misread none of our values in silence", () => {
    expect(listed(report.outward, "silently wrong")).toEqual([]);
  });

  test("we misread none of Temporal's values in silence", () => {
    expect(listed(report.inward, "silently wrong")).toEqual([]);
  });

  test("lint is quiet on the pairs that are right", () => {
    expect(listed(answered(), "false alarm")).toEqual([]);
  });

  test("a call throws or is refused because of the value, and not of the rest of it", () => {
    expect(report.isNative).toBe(argv.length === 0);
    expect(report.brokenSamples).toEqual([]);
    const isBroken = (code) => findings.get(code).errors.some((error) => error !== WRONG_ARGUMENT_COUNT);
    expect(_.uniq(answered().map(blankOf)).filter(isBroken)).toEqual([]);
  });

  test.each([
    ["Temporal.Duration.from(parsedSpan)", "right"],
    ["Temporal.Duration.from(spanBetween)", "right"],
    ["Temporal.Duration.from(spanUntil)", "right"],
    ["Temporal.Duration.from(mixedSpan)", "throws"],
    ["Temporal.Duration.from(spreadSpan)", "reported"],
    ['new Intl.DurationFormat("en").format(parsedSpan)', "right"],
    ['new Intl.DurationFormat("en").format(writtenSpan)', "reported"],
    ['new Intl.NumberFormat("en").format(parsedSpan)', "refused"],
    ["Temporal.PlainDate.from(date)", "right"],
    ["Temporal.PlainTime.from(timeOfDay)", "reported"],
    ["Temporal.Instant.from(instant)", "right"],
    ["civil.CivilDate.from(plainDate_hebrew)", "right"],
    ["civil.TimeOfDay.from(plainTime)", "right"],
    ["civil.addSpan(instant, allUnits, {})", "right"],
    ["temporal.fromTemporalZoned(zoned_hebrew)", "right"],
    ["temporal.fromTemporalDuration(allUnits)", "throws"],
  ])("%s: %s", (code, outcome) => {
    expect([...report.outward, ...report.inward].filter((pair) => codeOf(pair) === code).map(outcomeOf)).toEqual([
      outcome,
    ]);
  });
});

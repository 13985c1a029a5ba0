// Runs the code in each row of the manual's table of conversions, and prints as JSON what it gave and should have given.

import { readFileSync } from "node:fs";
import { make, scope, show } from "./scope.ts";

const { calendars, civil, core, go, goTemporal, temporal, Temporal, zones } = scope;
const manual = readFileSync(new URL("../../../apps/docs/guide/temporal.md", import.meta.url), "utf8");
const [, , ...rows] = manual.match(/^\|.*/gm).map((line) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim()),
);

/** Evaluates the last piece of code in a cell, with its optional arguments and with as few as this Temporal allows. */
function run(cell, variables) {
  const code = cell
    .match(/`[^`]+`/g)
    .findLast((piece) => /[.(]/.test(piece))
    .slice(1, -1)
    .replace("…", "instant, zone, Temporal?");
  const names = { ...civil, ...temporal, ...goTemporal, ...zones, Temporal, time: go, ...variables };
  Object.assign(names, { overflow: core.saturate, sources: [zones.embeddedSource] });
  const least = code.replace(/, (overflow|sources)\?/, "");
  const texts = [code, Temporal === globalThis.Temporal ? least.replace(", Temporal?", "") : least];
  return texts.map((text) =>
    new Function(...Object.keys(names), `return ${text.replaceAll("?", "")}`)(...Object.values(names)),
  );
}

const checks = [];
const describe = (value) =>
  `${value?.constructor === Object ? "Object" : (value[Symbol.toStringTag] ?? value.constructor.name)} ${show(value)}`;
const check = (results, right) => checks.push(...results.map((result) => [describe(result), describe(right)]));

/** A row whose two cells are each other's inverse. */
const bothWays = (variables, ours, theirs) => (to, from) => {
  check(run(to, variables), theirs);
  check(run(from, { value: theirs }), ours);
};

const { instant, zone, date, timeOfDay, dateTime, length, parsedSpan, interval, goTime, goDuration } = scope;
const { temporalInstant, zoned_iso8601: zoned, hoursAndBelow, allUnits } = scope;

function inCalendar(id) {
  try {
    return scope.plainDate_iso8601.withCalendar(id);
  } catch {
    return undefined;
  }
}

const ROWS = {
  "`Instant`": bothWays({ instant }, instant, temporalInstant),
  "`Instant` and `Zone`": bothWays({ instant, zone }, { instant, zone }, zoned),
  "`CivilDate`": bothWays({ date }, date, scope.plainDate_iso8601),
  "`TimeOfDay`": bothWays({ time: timeOfDay }, timeOfDay, scope.plainTime),
  "`CivilDateTime`": bothWays({ dateTime }, dateTime, scope.plainDateTime_iso8601),
  "`Duration`": bothWays({ duration: length }, length, hoursAndBelow),
  "`Span`"(to, from) {
    bothWays({ span: { ...parsedSpan } }, parsedSpan, allUnits)(to, from);
    check([civil.formatSpan(allUnits)], String(allUnits));
  },
  "`Interval`"() {
    const [start, end] = [interval.start, interval.end].map((point) => temporal.toTemporalInstant(point, Temporal));
    check([start.until(end, { largestUnit: "hours" })], hoursAndBelow);
    check(
      [civil.Interval.from({ start: temporal.fromTemporalInstant(start), end: temporal.fromTemporalInstant(end) })],
      interval,
    );
  },
  "`Zone`"(to, from) {
    for (const [code, id] of [
      ["zone", "Europe/Berlin"],
      ["fixedZone", "+05:30"],
      ["core.UTC", "UTC"],
    ]) {
      check(run(to, { instant, zone: make(code) }), id);
      check(
        run(from, { id }).map((loaded) => loaded.periodAt(instant).offset * 1e9),
        zoned.withTimeZone(id).offsetNanoseconds,
      );
    }
  },
  "`Calendar`"(to) {
    for (const calendar of [core.gregorian, ...Object.values(calendars)]) {
      const [id] = run(to, { calendar });
      const plain = inCalendar(id);
      check([`${id} is known: ${plain !== undefined}`], `${id} is known: ${calendar !== calendars.julian}`);
      // @js-temporal/polyfill 0.5.1 cannot read what Node 26's Intl says of four of the calendars.
      if (!plain || Temporal !== globalThis.Temporal) continue;
      const { year, month, day } = core.toCivil(instant, { zone, calendar });
      check([[year, month, day]], [plain.year, plain.month, plain.day]);
    }
  },
  "compat-go's `Time`": bothWays({ t: goTime }, goTime, zoned),
  "compat-go's `Duration`": bothWays({ d: goDuration }, goDuration, hoursAndBelow),
};

const report = {};
for (const [name, , to, from] of rows) {
  ROWS[name](to, from);
  report[name] = checks.splice(0);
}
console.log(JSON.stringify({ known: Object.keys(ROWS), report }));

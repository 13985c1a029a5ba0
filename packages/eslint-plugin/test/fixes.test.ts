import { expect, test } from "vitest";
import { lint } from "./linting.ts";
import { run } from "./running.ts";

const FIXED = [
  ["function f() { return(t)===u }\nconst out = f()", true],
  ["let out: unknown = 0\nconst p = Promise.resolve(t)\nawait p === u && (out = 1)", 1],
  ["let out = 0\nif (maybe) out = 2\nelse await Promise.resolve(t) === u && (out = 1)", 1],
  ["const out = [t !== u, 5][0]", false],
  ["const out = d <= e ? 'less' : 'more'", "less"],
  ["const out = 'in ' + d", "in 1s"],
  ["const out = times.sort().map((each) => each.Second())", [1, 2]],
  ["const out = TimeOfDay.from('09:00') < TimeOfDay.from('10:00')", true],
  ["const out = CivilDateTime.from('2024-03-04') === CivilDateTime.from(day)", true],
  ["const start = time.Now(); await time.NewTimer(d); const out = time.Since(start).String()", "1s"],
];

const NOT_FIXED = [
  "(x?: time.Time) => x! === t",
  "(x?: time.Time) => (x as time.Time) === t",
  "(maybe ? times[9] : u) === t",
  "let x = u; x = times[9]; x === t",
  "function first() { return times[0] } first() === t",
  "let a = t; [a] = times; a === t",
  "(times[0] && t) === t",
  "let x: time.Time; () => x === t",
  "([first]: time.Time[]) => first === t",
  "const { a: [x] } = { a: times }; x === t",
  "class A { at!: time.Time; is() { return this.at === t } }",
  "(String: number) => 'in ' + d",
  "const same = await time.NewTimer(d); same.Stop()",
  "const [same] = await Promise.all([ticker]); same.Stop()",
];

const problems = lint([...FIXED.map(([code]) => code), ...NOT_FIXED]);

test.each(FIXED.map((row, index) => [...row, index]))("the fix of %j does what was meant", async (_, out, index) => {
  const [{ fixed }] = problems[index];
  expect(await run(fixed)).toEqual({ out });
});

test.each(NOT_FIXED)("%j is reported, and not fixed unasked", (code) => {
  expect(problems[FIXED.length + NOT_FIXED.indexOf(code)]).toEqual([expect.objectContaining({ fixed: undefined })]);
});

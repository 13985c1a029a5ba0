import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

const PRELUDE = `
  import * as time from "@gotime/compat-go";
  import { addDate, Instant, type Overflow, orUndefined, saturate } from "@gotime/core";
  import { add, between, Duration } from "@gotime/duration";
  import { format, parse, parseTimestamp, parseUnix, RFC3339 } from "@gotime/format";
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [never]): void };
  declare const d: Duration, t: Instant, flag: boolean, layout: string, orNull: Overflow<null>;
  declare const c: time.Chan<number>, lines: AsyncGenerator<string>, tick: time.Channel, done: AbortSignal;`;

const ACCEPTED = [
  "typeOf(Duration.hours(1)).is<Duration>()",
  "typeOf(Duration.hours(1n, saturate)).is<Duration>()",
  "typeOf(d.scaleBy(0.5, orUndefined)).is<Duration | undefined>()",
  "typeOf(d.add(d, flag ? saturate : orUndefined)).is<Duration | undefined>()",
  "typeOf(between(t, t, flag ? orUndefined : saturate)).is<Duration | undefined>()",
  "typeOf(add(t, d, flag ? saturate : undefined)).is<Instant>()",
  "typeOf(Instant.fromUnix(1, 0, orNull)).is<Instant | null>()",
  "typeOf(addDate(t, {})).is<Instant>()",
  "typeOf(addDate(t, {}, { overflow: flag ? saturate : orUndefined })).is<Instant | undefined>()",
  'typeOf(parseTimestamp("", { overflow: orUndefined }).instant).is<Instant | undefined>()',
  'typeOf(parseUnix("", "seconds", saturate)).is<Instant>()',
  "typeOf(time.ToDate(time.Now(), orUndefined)).is<Date | undefined>()",
  "typeOf(time.Second.Mul(5).Nanoseconds()).is<bigint>()",
  "typeOf(await time.Select({ a: tick, b: done })).is<{ key: 'a'; value: time.Time } | { key: 'b'; value: unknown }>()",
  "{ const [n, ok] = await c.Recv(); if (ok) typeOf(n).is<number>() }",
  "for await (const n of c) typeOf(n).is<number>()",
  "{ const { key, value, ok } = await time.Select({ c, lines, tick, done, sent: c.SendCase(1) }); if (key === 'lines' && ok) typeOf(value).is<string>() }",
  "{ const s = await time.Select({ c: flag ? c : undefined, off: undefined }); if (s.key === 'c' && s.ok) typeOf(s.value).is<number>() }",
  "{ const s = await time.Select({ promises: time.MakeChan<Promise<1>>() }); if (s.ok) typeOf(s.value).is<Promise<1>>() }",
  "(async <T>(p: Promise<T>): Promise<T | void> => { const s = await time.Select({ p, tick }); if (s.key === 'p') return s.value })",
  "(async <P extends Promise<string>>(p: P) => { const { key, value } = await time.Select({ p, tick }); return key === 'tick' ? value.Unix() : value })",
  "(async <C extends Record<string, time.SelectCase>>(cases: C) => (await time.Select(cases)).key)",
  "(async <T>(c: time.Chan<T>): Promise<T | void> => { const { key, value, ok } = await time.Select({ c, done }); if (key === 'c' && ok) return value })",
  "(async (x: time.Channel | Promise<number>) => typeOf(await time.Select({ x })).is<{ key: 'x'; value: time.Time | number }>())",
  "(async (x: AbortSignal | Promise<number>) => typeOf((await time.Select({ x })).value).is<AbortSignal | number>())",
  "(async (p: any) => (await time.Select({ p, tick })).value)",
  "typeOf(time.TrySelect({ c, tick })?.key).is<'c' | 'tick' | undefined>()",
  "time.Select({ chunks: (async function* (): AsyncGenerator<1, void, undefined> {})(), c: c[Symbol.asyncIterator]() })",
  'time.Parse(layout, time.Now().Format("2006-01-02")); parse(RFC3339, format(t, layout))',
];

const NO_FACTOR = "'Duration' is not assignable to parameter of type 'number | bigint'";
const NO_OPERAND = "arithmetic operation must be of type";
const ADVICE = "write 2006-01-02 15:04:05, not YYYY-MM-DD or %Y-%m-%d";

const REFUSED = [
  ["d.scaleBy(d)", NO_FACTOR],
  ["Duration.seconds(d)", NO_FACTOR],
  ["d * d", NO_OPERAND],
  ["time.Second.Mul(time.Second)", NO_FACTOR],
  ["time.Second.MulDiv(time.Second, 1)", "'Duration' is not assignable"],
  ["time.Second * time.Second", NO_OPERAND],
  ["time.Now().Add(1000)", "'number' is not assignable to parameter of type 'Duration'"],
  ["time.Now().Add(d)", "is not assignable"],
  ["add(t, time.Second)", "is not assignable"],
  ['c.Send("1")', "'string' is not assignable"],
  ["(await c.Recv())[0].toFixed()", "possibly 'undefined'"],
  ["time.TrySelect({ lines })", "is not assignable"],
  ["time.TrySelect({ reply: Promise.resolve() })", "is not assignable"],
  ["time.Select({ timer: time.NewTimer(time.Second) })", "is not assignable"],
  ["time.Select({ sent: c.Send })", "is not assignable"],
  ["c satisfies time.SelectCase", "does not satisfy"],
  ["new Duration(1, 0)", "is private"],
  ["t.nanosecond = 1", "read-only"],
  ["Duration.hours(1, flag ? saturate : orUndefined).abs()", "possibly 'undefined'"],
  ['Duration.hours(1, "saturate")', "is not assignable"],
  ...["YYYY-MM-DD", "%Y-%m-%d", "dd/MM/yyyy"].flatMap((slip) => [
    [`time.Now().Format("${slip}")`, ADVICE],
    [`time.Now().AppendFormat(null, "${slip}")`, ADVICE],
    [`time.Parse("${slip}", "")`, ADVICE],
    [`time.ParseInLocation("${slip}", "", time.UTC)`, ADVICE],
    [`format(t, "${slip}")`, ADVICE],
    [`parse("${slip}", "")`, ADVICE],
  ]),
];

/** What the compiler says of each line of a program that is never written to disk. */
function compile(lines) {
  const { config } = ts.readConfigFile(pathOf("../../../tsconfig.json"), ts.sys.readFile);
  const json = { ...config.compilerOptions, noUnusedLocals: false, types: [] };
  const { options } = ts.convertCompilerOptionsFromJson(json, pathOf("../../.."));
  const path = pathOf("program.ts").replaceAll("\\", "/");
  const host = ts.createCompilerHost(options);
  const text = `${PRELUDE.replaceAll("\n", "")}\n${lines.join(";\n")}`;
  host.readFile = (name) => (name === path ? text : ts.sys.readFile(name));
  const program = ts.createProgram([path], { ...options, pathsBasePath: pathOf("../../..") }, host);
  const file = program.getSourceFile(path);
  const errors = new Map([PRELUDE, ...lines].map((line) => [line, ""]));
  for (const { start, messageText } of [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]) {
    const line = lines[file.getLineAndCharacterOfPosition(start).line - 1] ?? PRELUDE;
    errors.set(line, errors.get(line) + ts.flattenDiagnosticMessageText(messageText, "\n"));
  }
  return errors;
}

const errors = compile([...ACCEPTED, ...REFUSED.map(([line]) => line)]);

test("the imports resolve, so nothing below passes as any", () => {
  expect(errors.get(PRELUDE)).toBe("");
});

test.each(ACCEPTED)("%s compiles", (line) => {
  expect(errors.get(line)).toBe("");
});

test.each(REFUSED)("%s does not compile", (line, message) => {
  expect(errors.get(line)).toContain(message);
});

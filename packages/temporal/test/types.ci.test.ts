import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

/** The program is never written, but finds the built packages from here. */
const path = fileURLToPath(new URL("../../../integration/program.ts", import.meta.url));

const PRELUDE = `
  import { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
  import { Instant, orUndefined, saturate, UTC } from "@gotime/core";
  import { Now } from "@gotime/compat-go";
  import { FromTemporal, ToTemporal } from "@gotime/compat-go/temporal";
  import { Duration } from "@gotime/duration";
  import * as convert from "@gotime/temporal";
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [never]): void };
  const now = Instant.now();
  declare const date: CivilDate, time: TimeOfDay, dateTime: CivilDateTime, either: CivilDate | TimeOfDay;`;

/** What TypeScript says of a user's program on the built declarations, and the files that it read. */
function compile(text, lib) {
  const json = { strict: true, noEmit: true, module: "nodenext", target: "es2022", lib, types: [] };
  const { options } = ts.convertCompilerOptionsFromJson(json, ".");
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? PRELUDE + text : ts.sys.readFile(name));
  const program = ts.createProgram([path], options, host);
  return {
    errors: ts.getPreEmitDiagnostics(program).map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n")),
    files: program.getSourceFiles().map((file) => file.fileName),
  };
}

const usingTemporal = (handed) => `
  typeOf(convert.toTemporalInstant(now${handed})).is<Temporal.Instant>();
  typeOf(convert.toTemporalInstant(now${handed}, orUndefined)).is<Temporal.Instant | undefined>();
  typeOf(convert.toTemporalZoned(now, UTC${handed}, saturate)).is<Temporal.ZonedDateTime>();
  typeOf(convert.toTemporalDuration(Duration.ZERO${handed})).is<Temporal.Duration>();
  typeOf(convert.toTemporalDuration({ days: 1, minutes: 90 }${handed})).is<Temporal.Duration>();
  typeOf(convert.toTemporalPlain(date${handed})).is<Temporal.PlainDate>();
  typeOf(convert.toTemporalPlain(time${handed})).is<Temporal.PlainTime>();
  typeOf(convert.toTemporalPlain(dateTime${handed})).is<Temporal.PlainDateTime>();
  typeOf(convert.toTemporalPlain(either${handed})).is<Temporal.PlainDate | Temporal.PlainTime>();
  typeOf(convert.toTemporalPlain(date${handed}, orUndefined)).is<Temporal.PlainDate | undefined>();
  typeOf(convert.toTemporalPlain(dateTime${handed}, saturate)).is<Temporal.PlainDateTime>();
  // @ts-expect-error: it has no wall time
  convert.toTemporalPlain(now${handed});
  // @ts-expect-error: they are only fields
  convert.toTemporalPlain({ year: 2024, month: 3, day: 4 }${handed});
  typeOf(ToTemporal(Now()${handed}, orUndefined)).is<Temporal.ZonedDateTime | undefined>();
  FromTemporal(Temporal.Now.instant());
  convert.fromTemporalInstant(Temporal.Now.instant());
  convert.fromTemporalZoned(Temporal.Now.zonedDateTimeISO());
  typeOf(convert.fromTemporalDuration(new Temporal.Duration(), orUndefined)).is<Duration | undefined>();
  // @ts-expect-error: it has no zone
  convert.fromTemporalZoned(Temporal.Now.instant());
  // @ts-expect-error: it is no instant
  convert.fromTemporalInstant(Temporal.Now.plainDateISO());`;

test.each(["@js-temporal/polyfill", "temporal-polyfill"])(
  "results have the types of %s when it is handed over",
  (name) => {
    const text = `import { Temporal } from "${name}"; ${usingTemporal(", Temporal")}`;
    expect(compile(text, ["es2022"]).errors).toEqual([]);
  },
);

test("results have TypeScript's own Temporal types when the program has them", () => {
  expect(compile(usingTemporal("") + usingTemporal(", Temporal"), ["esnext"]).errors).toEqual([]);
});

test("with no Temporal types, results have plain interfaces, and the polyfill is not needed", () => {
  const text = `
    typeOf(convert.toTemporalInstant(now)).is<convert.TemporalInstant>();
    typeOf(convert.toTemporalZoned(now, UTC, orUndefined)).is<convert.TemporalZonedDateTime | undefined>();
    typeOf(convert.toTemporalPlain(date).toString()).is<string>();
    typeOf(convert.toTemporalPlain(time).toString()).is<string>();
    typeOf(convert.toTemporalPlain(dateTime, orUndefined)?.toString()).is<string | undefined>();
    convert.fromTemporalDuration(convert.toTemporalDuration(Duration.ZERO));`;
  const { errors, files } = compile(text, ["es2022"]);
  expect(errors).toEqual([]);
  expect(files.filter((name) => name.includes("polyfill"))).toEqual([]);
});

import { CivilDate, CivilDateTime, TimeOfDay } from "@gotime/civil";
import * as time from "@gotime/compat-go";
import { UseVirtualClock } from "@gotime/compat-go/testing";
import { Instant } from "@gotime/core";
import { Duration } from "@gotime/duration";
import ts from "typescript";
import { onTestFinished } from "vitest";

const AsyncFunction = (async () => {}).constructor;

/** Runs a snippet with a value for each name that snippets can use. It gives what the snippet left in `out`. */
export async function run(snippet: string): Promise<{ out: unknown }> {
  const clock = UseVirtualClock();
  onTestFinished(() => clock.Restore());
  const names = {
    time,
    CivilDate,
    CivilDateTime,
    TimeOfDay,
    Instant,
    Length: Duration,
    t: time.Unix(1, 0),
    u: time.Unix(1, 0),
    times: [time.Unix(2, 0), time.Unix(1, 0)],
    d: time.Second,
    e: time.Minute,
    maybe: undefined,
    durations: [time.Minute, time.Second],
    i: Instant.fromUnix(1),
    j: Instant.fromUnix(2),
    l: Duration.seconds(1),
    m: Duration.seconds(2),
    day: CivilDate.from("2024-03-04"),
    timer: time.NewTimer(time.Second),
    ticker: time.NewTicker(time.Second),
    work: Promise.resolve(1),
  };
  const { outputText } = ts.transpileModule(snippet, { compilerOptions: { target: "es2022" } });
  const body = `{ ${outputText.replace(/^export \{\};|^export /gm, "")}\nreturn { out: typeof out === "undefined" ? undefined : out }; }`;
  return clock.Run(AsyncFunction(...Object.keys(names), body)(...Object.values(names)));
}

import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import { folderWithBuiltPackages, RUNTIMES } from "./built-packages.ts";

const folder = folderWithBuiltPackages();
afterAll(() => rmSync(folder, { recursive: true }));

/** A program that a timer wrongly holds is killed, and has no status. */
function run([command, ...flags], program) {
  writeFileSync(join(folder, "program.mjs"), `import * as time from "@gotime/compat-go";\n${program}`);
  return spawnSync(command, [...flags, "program.mjs"], { cwd: folder, encoding: "utf8", timeout: 600_000 });
}

describe.each(Object.entries(RUNTIMES))("in %s", (_, runtime) => {
  test("timers that nobody awaits do not delay exit", () => {
    const program = `
      time.After(time.Hour);
      const ticker = time.NewTicker(time.Millisecond);
      await ticker.C;
      await time.Sleep(time.Millisecond.Mul(3));
      for await (const _ of ticker.C) break;
      await time.Select({ long: time.After(time.MaxDuration), short: time.After(time.Millisecond) });
      time.AfterFunc(time.Hour, () => {})[Symbol.dispose]();
      const [signal, cancel] = time.WithTimeout(undefined, time.Hour);
      const sleeping = time.Sleep(time.Hour, signal).catch((reason) => reason.message);
      cancel();
      console.log(await sleeping);`;
    expect(run(runtime, program)).toMatchObject({ status: 0, stdout: "context canceled\n", stderr: "" });
  });

  test.each([
    "time.AfterFunc(d, done)",
    "time.After(d).then(done)",
    "time.Sleep(d).then(done)",
    "time.WithTimeout(undefined, d)[0].onabort = done",
  ])("%s holds the process", (statement) => {
    const program = `const d = time.Millisecond.Mul(50), done = () => console.log("done"); ${statement};`;
    expect(run(runtime, program)).toMatchObject({ status: 0, stdout: "done\n" });
  });

  test("after Unref, timers fire but do not hold the process", () => {
    const program = `
      const sweep = time.AfterFunc(time.Millisecond, () => {
        sweep.Reset(time.Hour);
        swept.Close();
      }).Unref();
      const swept = time.MakeChan();
      time.NewTicker(time.Hour).Unref().C.then(console.log);
      console.log((await time.Select({ swept, hold: time.After(time.Hour) })).key);`;
    expect(run(runtime, program)).toMatchObject({ status: 0, stdout: "swept\n", stderr: "" });
  });

  test("a Select that is always ready lets timers and I/O run", () => {
    const program = `
      import { stat } from "node:fs/promises";
      const ready = AbortSignal.abort();
      for (const other of [time.WithTimeout(undefined, time.Millisecond.Mul(50))[0], stat(".")]) {
        while ((await time.Select({ ready, other })).key === "ready");
        console.log("ran");
      }`;
    expect(run(runtime, program)).toMatchObject({ status: 0, stdout: "ran\nran\n", stderr: "" });
  });

  test("a loop whose rounds take a millisecond or more lets a timer in within a few of them", () => {
    const program = `
      const ready = AbortSignal.abort();
      let rounds = 0, most = 0;
      const interval = setInterval(() => (rounds = 0), 1);
      for (let i = 0; i < 100; i++) {
        await time.Select({ ready });
        for (const start = performance.now(); performance.now() - start < 1; );
        most = Math.max(most, ++rounds);
      }
      clearInterval(interval);
      console.log(String(most));`;
    expect(Number.parseInt(run(runtime, program).stdout, 10)).toBeLessThan(16);
  });

  test("a callback that throws is an uncaught exception", () => {
    const result = run(runtime, `time.AfterFunc(time.Millisecond, () => { throw new Error("bro" + "ken"); });`);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("broken") });
  });

  test("the virtual clock drives the main entry, and lets the process exit", () => {
    const program = `
      import { UseVirtualClock } from "@gotime/compat-go/testing";
      const clock = UseVirtualClock();
      async function work() {
        for (let hour = 0; hour < 48; hour++) {
          for (let i = 0; i < 100; i++) await undefined;
          await time.Sleep(time.Hour);
        }
      }
      await clock.Run(work());
      console.log(time.Now().UTC().Format(time.DateTime));`;
    expect(run(runtime, program)).toMatchObject({ status: 0, stdout: "2000-01-03 00:00:00\n" });
  });
});

test("a million Selects that wait, and a million forgotten timers, fit in a 32 MB heap", () => {
  const program = `
    const done = new AbortController().signal, reply = new Promise(() => {}), tick = time.Tick(time.Hour);
    const c = time.MakeChan(), sent = time.MakeChan().SendCase(1), iterator = { next: () => reply };
    let count = 0;
    for (let i = 0; i < 1e6; i++) {
      const soon = new Promise(setImmediate);
      if ((await time.Select({ done, reply, tick, c, sent, iterator, soon, late: time.After(time.Hour) })).key === "soon") count++;
      time.NewTicker(time.Second);
    }
    console.log(count);`;
  const result = run([process.execPath, "--max-old-space-size=32"], program);
  expect(result).toMatchObject({ status: 0, stdout: "1000000\n", stderr: "" });
});

test("a bundle holds the timers only if it uses them", () => {
  const bundle = (names) =>
    buildSync({
      stdin: { contents: `export { ${names} } from "@gotime/compat-go"`, resolveDir: folder },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles[0].text;
  const timerCode = /TryRecv|abort|dispose|isReady|\.Stop/;
  expect(bundle("Now, Parse, Time")).not.toMatch(timerCode);
  expect(bundle("After")).toMatch(timerCode);
});

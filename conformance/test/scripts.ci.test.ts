import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { GO_MODULE } from "../src/go.ts";
import { Random } from "../src/random.ts";
import { play } from "../src/scripts/player.ts";
import { randomScript } from "../src/scripts/steps.ts";

const SEED = Number(process.env.CONFORMANCE_SEED ?? 1);
const SCRIPTS = 500 * Number(process.env.CONFORMANCE_SCALE ?? 1);

/** Each must be among the events compared, or the scripts have stopped reaching it. */
const OUTCOMES = [
  /: sent/,
  /received \d+ true/,
  /received nil false/,
  /range ended/,
  /aborted/,
  /panic: send on closed channel/,
  /panic: close of closed channel/,
  /case \d receive \d+ true/,
  /case \d receive nil false/,
  /case \d send/,
  /case \d timer/,
  /case \d done/,
  /default/,
  /stopped true/,
  /reset false/,
  /called/,
  /err context canceled \/ cause/,
  /err context deadline exceeded/,
  /after context/,
  /unhooked true/,
];

function tracesInGo(scripts) {
  const folder = mkdtempSync(join(tmpdir(), "gotime-scripts-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = { SCRIPTS: join(folder, "scripts.json"), TRACES: join(folder, "traces.json") };
  writeFileSync(files.SCRIPTS, JSON.stringify(scripts));
  execFileSync("go", ["test", "-count=1", "./scripts"], {
    cwd: GO_MODULE,
    env: { ...process.env, ...files },
    stdio: "inherit",
  });
  return JSON.parse(readFileSync(files.TRACES, "utf8"));
}

test("channels, selects, timers and contexts do what they do under Go's synctest", async () => {
  const random = new Random(SEED);
  const scripts = random.list(SCRIPTS, SCRIPTS, () => randomScript(random));
  const traces = tracesInGo(scripts);
  for (const [i, trace] of traces.entries()) {
    const script = scripts[i].slice(0, trace.length);
    const beside = (events) => script.map((step, id) => [`#${id} ${JSON.stringify(step)}`, ...events[id]]);
    expect(beside(await play(script)), `script ${i} of seed ${SEED}`).toEqual(beside(trace));
  }

  const steps = traces.flat();
  const events = steps.flat();
  console.log(`${SCRIPTS} scripts: ${steps.length} steps and ${events.length} events as in Go (seed ${SEED})`);
  expect(steps.length).toBeGreaterThan(0.8 * scripts.flat().length);
  expect(OUTCOMES.filter((outcome) => !events.some((event) => outcome.test(event)))).toEqual([]);
});

import { expect, onTestFinished, test, vi } from "vitest";
import { Random } from "../src/random.ts";
import { play } from "../src/scripts/player.ts";
import { playProgram } from "../src/scripts/program-player.ts";
import { randomProgram } from "../src/scripts/programs.ts";
import { randomScript, type Step } from "../src/scripts/steps.ts";
import { askGo } from "./synctest.ts";

const SEED = Number(process.env.CONFORMANCE_SEED ?? 1);
const SCRIPTS = 500 * Number(process.env.CONFORMANCE_SCALE ?? 1);
const PROGRAMS = 2000 * Number(process.env.CONFORMANCE_SCALE ?? 1);
/** How often Go plays a program before it refuses gotime's outcome. The test logs how many plays were needed. */
const MAX_PLAYS = 50_000;

/** Each must be among the events compared, or the scripts and programs have stopped reaching it. */
const SHARED_OUTCOMES = [
  /tried to send true/,
  /tried to send false/,
  /tried to receive \d+ true/,
  /tried to receive nil false/,
  /tried to receive nil$/,
  /: fed/,
  /tried to feed true/,
  /tried to feed false/,
  /tried for a time \d/,
  /tried for a time nil/,
  /tried for a time zero/,
  /fired zero/,
  /case \d timer zero/,
  /value \d/,
  /value nil/,
  /err context deadline exceeded \/ cause/,
];

/** The same for scripts alone. */
const OUTCOMES = [
  ...SHARED_OUTCOMES,
  /ranged over/,
  /times ended/,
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

/** The same for programs. */
const PROGRAM_OUTCOMES = [
  ...SHARED_OUTCOMES,
  /: sent/,
  /aborted/,
  /case \d receive \d+ true/,
  /case \d timer/,
  /case \d done/,
  /default/,
  /stopped true/,
  /stopped false/,
  /reset true/,
  /reset false/,
  /err context canceled \/ cause/,
  /err context deadline exceeded \/ context deadline exceeded/,
  /after context/,
  /unhooked true/,
  /unhooked false/,
  /waited/,
];

test("channels, selects, timers and contexts do what they do under Go's synctest", async () => {
  const random = new Random(SEED);
  const scripts = random.list(SCRIPTS, SCRIPTS, () => randomScript(random));
  const traces = askGo("TestScripts", scripts);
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

/** Whether two timers woke someone at one instant after the start. It misses a tie with a deadline or a case that lost. */
function hasTie(events: string[]): boolean {
  const instants = events.flatMap(
    (event) => / at ([1-9]\d*s): (slept|fired|called|case \d timer)/.exec(event)?.[1] ?? [],
  );
  return new Set(instants).size < instants.length;
}

test("programs full of ties have an outcome that they can have under Go's synctest", async () => {
  const random = new Random(SEED);
  const programs = random.list(PROGRAMS, PROGRAMS, () => randomProgram(random));
  // Select draws from it.
  const draws = vi.spyOn(Math, "random").mockImplementation(() => random.int(0, 999_999) / 1_000_000);
  onTestFinished(() => draws.mockRestore());
  const claims = [];
  for (const program of programs) claims.push({ program, maxPlays: MAX_PLAYS, ...(await playProgram(program)) });

  const verdicts = askGo("TestPrograms", claims);
  for (const [i, { nearest }] of verdicts.entries()) {
    const beside = (events: string[]) =>
      programs[i].map((step, id) => [
        `#${id} ${JSON.stringify(step)}`,
        ...events.filter((e) => e.startsWith(`#${id} `)),
      ]);
    expect(beside(claims[i].events), `program ${i} of seed ${SEED}, and Go's nearest outcome`).toEqual(beside(nearest));
  }
  expect(verdicts).toHaveLength(PROGRAMS);

  const tied = verdicts.filter(({ nearest }) => hasTie(nearest));
  const determined = tied.filter(({ isDetermined }) => isDetermined);
  const mostPlays = Math.max(...verdicts.map(({ plays }) => plays));
  console.log(
    `${PROGRAMS} programs as in Go: ${tied.length} have ties, and ${determined.length} of those have one outcome. ` +
      `The rarest outcome took ${mostPlays} plays (seed ${SEED})`,
  );
  expect(tied.length).toBeGreaterThan(0.7 * PROGRAMS);
  expect(determined.length).toBeGreaterThan(0.2 * PROGRAMS);
  expect(tied.length - determined.length).toBeGreaterThan(0.1 * PROGRAMS);
  const events = verdicts.flatMap(({ nearest }) => nearest);
  expect(PROGRAM_OUTCOMES.filter((outcome) => !events.some((event) => outcome.test(event)))).toEqual([]);
});

test("Go refuses an outcome that it cannot have: a deadline that beats a tick of the same instant", () => {
  const program: Step[] = [
    { op: "WithTimeout", of: -1, n: 1e9, by: -1 },
    { op: "NewTicker", n: 1e9, by: -1 },
    {
      op: "Select",
      arms: [
        { kind: "done", of: 0 },
        { kind: "timer", of: 1 },
      ],
      by: -1,
    },
  ];
  const claim = { program, maxPlays: 1000, order: [0, 1, 2], events: ["#2 at 1s: case 0 done"] };
  expect(askGo("TestPrograms", [claim])).toEqual([
    { nearest: ["#2 at 1s: case 1 timer 1s"], plays: 1000, isDetermined: true },
  ]);
});

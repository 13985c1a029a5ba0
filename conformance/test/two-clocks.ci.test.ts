import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";
import { UseVirtualClock } from "@gotime/compat-go/testing";
import { expect, test } from "vitest";
import { abs } from "../src/model.ts";
import { Random } from "../src/random.ts";
import { askGo } from "./synctest.ts";

const SEED = Number(process.env.CONFORMANCE_SEED ?? 1);
const MEETINGS = 1000 * Number(process.env.CONFORMANCE_SCALE ?? 1);

const BUBBLE_START = time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC);
const durationOf = (text: string) => time.DurationOf(BigInt(text));

/** As in go/scripts/two_clocks_test.go. Both times stay within the years that can have a monotonic reading. */
function randomMeeting(random: Random) {
  const inside = random.oneIn(5) ? 0n : abs(random.sized(61));
  const outside = inside + random.pick([random.big(-1, 1), random.sized(44), random.sized(61)]);
  return { inside: `${inside}`, outside: `${outside}`, isFromBubble: random.oneIn(3) };
}

function timeFromOutside({ outside, isFromBubble }) {
  // It starts elsewhere than the next one, or their readings would agree.
  using _clock = isFromBubble ? UseVirtualClock(time.Unix(1e9, 0)) : undefined;
  const now = time.Now();
  return now.Add(BUBBLE_START.Add(durationOf(outside)).Sub(now));
}

/** Each gives a virtual clock that is `d` past the start of a bubble. */
const CLOCKS = {
  async "advanced to its time"(d) {
    const clock = UseVirtualClock();
    await clock.Advance(d);
    return clock;
  },
  "started at its time": (d) => UseVirtualClock(BUBBLE_START.Add(d)),
  "stepped to its time"(d) {
    const clock = UseVirtualClock();
    clock.StepWall(d);
    return clock;
  },
};

async function meet(meeting, startClock) {
  const outside = timeFromOutside(meeting);
  const answers: Record<string, string> = {};
  let inside: time.Time;
  {
    using clock = await startClock(durationOf(meeting.inside));
    inside = time.Now();
    answers.Since = `${time.Since(outside)}`;
    answers.Until = `${time.Until(outside)}`;
    const [parent, cancelParent] = context.WithTimeout(context.Background(), time.Hour);
    const [ctx, cancel] = context.WithDeadline(parent, outside);
    answers.Deadline = `${context.Deadline(ctx).Sub(inside)}`;
    await clock.Run(time.Select({ ctx }));
    answers.Done = `${time.Since(inside)} ${context.Err(ctx).message}`;
    cancel();
    cancelParent();
  }
  // Without readings, any two times go by the wall.
  expect(`${inside.String()} and ${outside.String()}`).toMatch(/ m=.* m=/);
  for (const method of ["Sub", "Compare", "Equal", "Before", "After"]) {
    answers[method] = `${inside[method](outside)} ${outside[method](inside)}`;
  }
  return answers;
}

test("a Time from outside a virtual clock meets one from inside as under Go's synctest", async () => {
  const random = new Random(SEED);
  const meetings = random.list(MEETINGS, MEETINGS, () => randomMeeting(random));
  const answers = askGo("TestTwoClocks", meetings);
  for (const [name, startClock] of Object.entries(CLOCKS)) {
    for (const [i, meeting] of meetings.entries()) {
      expect(await meet(meeting, startClock), `${JSON.stringify(meeting)} on a clock ${name}`).toEqual(answers[i]);
    }
  }
  expect(new Set(answers.map(({ Compare }) => Compare))).toEqual(new Set(["-1 1", "0 0", "1 -1"]));
  const waits = answers.map(({ Done }) => Done.replace(/^(?!0s |1h0m0s )\S+/, "some").split(" ")[0]);
  expect(new Set(waits)).toEqual(new Set(["0s", "some", "1h0m0s"]));
});

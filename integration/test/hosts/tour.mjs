// A user's program that calls on all that a host may lack. Its answers are the same everywhere.

import * as time from "@gotime/compat-go";
import { UseVirtualClock } from "@gotime/compat-go/testing";

const ms = (count) => time.Millisecond.Mul(count);

/** What needs nothing beyond ECMAScript. */
export function values() {
  const t = time.Parse(time.RFC3339, "2024-07-01T12:00:00+05:30");
  const [earliest, now, latest] = [Date.now(), Number(time.Now().UnixMilli()), Date.now()];
  return {
    local: t.Local().Format("15:04 -07:00"),
    tokyo: t.In(time.LoadLocation("Asia/Tokyo")).String(),
    json: String.fromCharCode(...t.MarshalJSON()),
    readBack: time.UnmarshalText(t.MarshalText()).Equal(t),
    appended: [...t.AppendFormat("é", "1月")],
    error: failureOf(() => time.Parse("2006年", "2024月")),
    isNowDate: earliest <= now && now <= latest,
  };
}

function failureOf(work) {
  try {
    work();
  } catch (error) {
    return error.message;
  }
}

/** What needs `setTimeout` and `AbortController` too. */
export async function timers() {
  const start = time.Now();
  await time.Sleep(ms(20));
  const wasEarly = time.Since(start).Less(ms(20));
  const { key } = await time.Select({ late: time.After(time.Hour), soon: time.After(ms(1)) });
  const ticks = time.Tick(ms(2));
  const [first, second] = [await ticks, await ticks];
  const [signal] = time.WithTimeout(undefined, ms(5));
  const abort = await time.Sleep(time.Second.Mul(30), signal).catch((reason) => reason.message);
  const tickPhase = Number(second.Sub(first).Nanoseconds() % 2_000_000n);
  return { wasEarly, key, tickPhase, abort, busyLoop: await busyLoop() };
}

/** How a loop ends whose channel is always ready. */
async function busyLoop() {
  const closed = time.MakeChan();
  closed.Close();
  const [done] = time.WithTimeout(undefined, ms(20));
  for (let round = 0; round < 10_000_000; round++) {
    if ((await time.Select({ closed, done })).key === "done") return "done";
  }
  return "starved";
}

export async function virtualTime() {
  const clock = UseVirtualClock();
  try {
    await clock.Run(time.Sleep(time.Hour).then(() => time.Sleep(time.Hour)));
    return time.Now().UTC().Format(time.DateTime);
  } finally {
    clock.Restore();
  }
}

export async function tour() {
  return { values: values(), timers: await timers(), virtualTime: await virtualTime() };
}

/** What has happened after each step of a test runner's fake timers, which `advance(millis)` moves. */
export async function underFakeTimers(advance) {
  const start = time.Now();
  let events = [];
  const note = (name) => () => events.push(name);
  time.AfterFunc(time.Second, note("AfterFunc"));
  time.AfterFunc(time.Second, note("stopped")).Stop();
  time.Sleep(time.Second).then(note("Sleep"));
  time.After(time.Second).then(note("After"));
  time.Select({ soon: time.After(time.Second), late: time.After(time.Hour) }).then(({ key }) => events.push(key));
  time.WithTimeout(undefined, time.Second)[0].addEventListener("abort", note("timeout"));
  const unawaited = time.After(time.Second);
  const ticker = time.NewTicker(time.Second);
  (async () => {
    for await (const t of ticker.C) events.push(`tick ${t.Sub(start)}`);
  })();

  const steps = [];
  for (const millis of [999, 1, 1000]) {
    await microtasks();
    advance(millis);
    await microtasks();
    if (unawaited.TryRecv()) events.push("unawaited");
    steps.push([`${time.Since(start)}`, ...events.sort()].join(", "));
    events = [];
  }
  ticker.Stop();
  return steps;
}

async function microtasks() {
  for (let turn = 0; turn < 50; turn++) await undefined;
}

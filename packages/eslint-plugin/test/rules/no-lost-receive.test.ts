import { testRule } from "../linting.ts";

const LINES = "declare const lines: AsyncGenerator<string>;";
const JOBS = "const jobs = time.MakeChan<number>();";

testRule("no-lost-receive", {
  sound: [
    "await timer.C; await time.After(d); await Promise.all([timer.C, ticker.C])",
    "await Promise.race([work, time.Sleep(d), ticker.C.Recv(signal)])",
    "for (;;) await time.Select({ tick: ticker.C, work, signal })",
    "declare const started: Promise<time.Timer>, either: time.Timer | typeof started; await started; await either",
    `${LINES} await time.Select({ line: lines.next(), signal })`,
    `${LINES} let line = lines.next(); for (;;) if ((await time.Select({ line, signal })).key === "line") line = lines.next()`,
    `${LINES} const line = lines.next(); for (;;) await time.Select({ line, tick: ticker.C })`,
    "const tick = ticker.C.Recv(); for (;;) await Promise.race([tick, work])",
    "declare const pager: { next(): Promise<string[]> }; for (;;) await time.Select({ page: pager.next(), signal })",
    `${LINES} declare function Select(cases: object): void; for (;;) Select({ line: lines.next() })`,
    `${LINES} ${JOBS} for (;;) await time.Select({ line: lines, job: jobs, sent: jobs.SendCase(1) })`,
    `${JOBS} await jobs.Send(1); await jobs.Recv(); await Promise.race([work, jobs.Send(1, signal)]); for await (const _ of jobs);`,
    "class Timer { C = 1; } await new Timer()",
  ],
  faulty: [
    ["await Promise.race([work, ticker.C])", "loses values: wait with time.Select"],
    ["await Promise.any([time.After(d), work])", "time.Select"],
    ["const cases = [work, timer.C]; await Promise.race(cases)", "time.Select"],
    ["(channels: time.Channel[]) => Promise.race(channels)", "time.Select"],
    ["(channels: time.Channel[]) => Promise.race([work, ...channels])", "time.Select"],
    ["await Promise.race([work, ticker.C.Recv()])", "Recv() goes on when it loses: make the channel itself a case"],
    ['await Promise.race([work, timer.C.then(() => "late")])', "then() goes on when it loses"],
    ["await Promise.race([work, timer.C.Recv().then(String).catch(String)])", "Recv() goes on"],
    ["await time.Select({ tick: ticker.C.Recv(signal), work })", "Recv() goes on"],
    [`${JOBS} await Promise.race([work, jobs])`, "time.Select"],
    [`${JOBS} await Promise.race([work, jobs.Recv()])`, "Recv() goes on"],
    [`${JOBS} await Promise.race([work, jobs.Send(1)])`, "Send() goes on when it loses: make c.SendCase(value) a case"],
    [`${JOBS} await time.Select({ sent: jobs.Send(1), signal })`, "c.SendCase(value)"],
    [`${JOBS} await jobs`, "receives nothing: write c.Recv()"],
    ["await ticker", "A Ticker is not a promise", { fixed: "await ticker.C" }],
    ["await time.NewTimer(d)", "A Timer is not a promise", { fixed: "await time.NewTimer(d).C" }],
    ["const x = time.NewTimer(d); await x", ".C", { fixed: "const x = time.NewTimer(d); await x.C" }],
    ["await timer", ".C", { suggested: "await timer.C" }],
    ["await time.AfterFunc(d, () => {})", ".C", { suggested: "await time.AfterFunc(d, () => {}).C" }],
    ["async (x?: time.Timer) => await x", ".C"],
    ["await Promise.all([work, ticker])", ".C", { fixed: "await Promise.all([work, ticker.C])" }],
    ["await Promise.race([work, timer])", "time.Select"],
    [
      `${LINES} for (;;) await time.Select({ line: lines.next(), tick: ticker.C })`,
      "make the iterator itself the case",
      { suggested: `${LINES} for (;;) await time.Select({ line: lines, tick: ticker.C })` },
    ],
    [`${LINES} while (true) { const line = lines.next(); await time.Select({ line, signal }); }`, "next()"],
    [
      `${LINES} do { const cases = { line: lines.next().then(String) }; await time.Select(cases); } while (true)`,
      "next()",
    ],
    [`${LINES} for (const _ of times) await time.Select({ line: maybe ? lines.next() : undefined })`, "next()"],
  ],
});

// Calls that wait, or that change state. Each is the body of an async function.

import type { Call } from "../answers/questions.ts";

const onHostClock = (name: string, body: string): Call => ({ name, source: `await (async () => { ${body} })()` });

/** The body can name `clock`, and `ms(n)` for a Duration. */
const onVirtualClock = (name: string, body: string): Call =>
  onHostClock(
    name,
    `const clock = testing.UseVirtualClock(), ms = (n) => time.Millisecond.Mul(n);
    try { ${body} } finally { clock.Restore(); }`,
  );

const TIMERS: Call[] = [
  onVirtualClock(
    "time.Now",
    `const start = time.Now(); await clock.Advance(ms($sixty)); clock.StepWall(ms($small));
    return [start, time.Now(), time.Since(start), time.Until(start), time.Since($Time), time.Until($Time)];`,
  ),
  onVirtualClock("time.Sleep", "await clock.Run(time.Sleep(ms($small))); return [time.Now(), clock.Pending()];"),
  onVirtualClock("time.After", "return await clock.Run(time.After(ms($small)).then((t) => [t]));"),
  onVirtualClock(
    "time.NewTimer",
    `const timer = time.NewTimer(ms(1 + $sixty)); await clock.Advance(ms($sixty));
    const seen = [timer.C.TryRecv(), timer.Reset(ms(1 + $sixty))]; await clock.Advance(ms($sixty));
    return [...seen, timer.Stop(), timer.C.TryRecv(), timer[Symbol.dispose](), clock.Pending()];`,
  ),
  onVirtualClock(
    "time.AfterFunc",
    `const order = []; const timers = [$hour, $hour, $hour].map((n, i) => time.AfterFunc(ms(1 + n), () => order.push(i)));
    await clock.Advance(ms($hour)); return [order, timers.map((timer) => timer.Stop())];`,
  ),
  onVirtualClock(
    "time.NewTicker",
    `const ticker = time.NewTicker(ms($small)); await clock.Advance(ms($sixty)); const first = ticker.C.TryRecv();
    ticker.Reset(ms(1 + $hour)); const next = await clock.Run(ticker.C.Recv()); ticker.Stop();
    return [first, next, ticker[Symbol.dispose](), clock.Pending()];`,
  ),
  onVirtualClock(
    "time.Tick",
    `const ticks = time.Tick(ms(1 + $sixty))[Symbol.asyncIterator]();
    return [await clock.Run(ticks.next()), await clock.Run(ticks.next())];`,
  ),
  onVirtualClock(
    "time.Timer#Unref",
    "const timer = time.NewTimer(ms(5)), ticker = time.NewTicker(ms(5)); return [timer.Unref(), ticker.Unref()];",
  ),
  onVirtualClock(
    "testing.VirtualClock#Wait",
    "let ran = false; time.AfterFunc(ms(0), () => { ran = true; }); await clock.Wait(); return ran;",
  ),
  onVirtualClock(
    "time.Select",
    `const [signal] = time.WithTimeout(undefined, ms(3 * $hour + 1)), work = time.Sleep(ms(3 * $hour + 2));
    return await clock.Run(time.Select({ timer: time.After(ms(3 * $hour + 3)), signal, work, none: undefined }));`,
  ),
  onVirtualClock(
    "time.WithDeadline",
    `const [signal, cancel] = time.WithDeadline(undefined, time.Now().Add(ms($small))); await clock.Advance(ms($hour));
    const before = signal.aborted; cancel(); return [before, signal, clock.Pending()];`,
  ),
  onVirtualClock(
    "a foreign signal ends a wait",
    `const parent = $controller, [child] = time.WithTimeout(parent.signal, ms(50));
    const waits = [time.Sleep(ms(9), parent.signal), time.After(ms(9)).Recv(parent.signal), time.Sleep(ms(9), child),
      time.Select({ done: parent.signal })].map(settled);
    parent.abort(new SyntaxError()); return await clock.Run(Promise.all(waits));`,
  ),
  onHostClock(
    "testing.UseVirtualClock",
    `const clock = testing.UseVirtualClock($plainTime);
    try { return time.Now().UTC().Round(time.Nanosecond); } finally { clock[Symbol.dispose](); }`,
  ),
  onHostClock(
    "time.SetLocal",
    `const before = time.FromZone(zones.localZone()); time.SetLocal($plainLocation);
    try { return [time.Local, time.Unix($recentSeconds, 0)]; } finally { time.SetLocal(before); }`,
  ),
];

const CHANNELS: Call[] = [
  onVirtualClock(
    "time.MakeChan",
    `const c = time.MakeChan($multiple - 1), got = [];
    const send = (async () => { for (let n = 0; n < 4; n++) await c.Send(n); c.Close(); })();
    got.push(await c.Recv(), c.Cap());
    for await (const n of { [Symbol.asyncIterator]: () => c[Symbol.asyncIterator]() }) got.push(n);
    await send; return [got, c.Len(), await c.Recv(), await settled((async () => c.Send(5))())];`,
  ),
  onVirtualClock(
    "time.TrySelect",
    `const c = time.MakeChan(1), send = () => time.TrySelect({ sent: c.SendCase($small) });
    return [time.TrySelect({ c }), send(), send(), await time.Select({ c }), c.SendCase(1).C === c];`,
  ),
  onHostClock(
    "time.Chan#TrySend",
    `const c = time.MakeChan($multiple - 1), seen = [c.TrySend(1), c.TrySend(2), c.TryRecv(), c.TryRecv()];
    c.Close(); return [seen, c.TryRecv()];`,
  ),
  onVirtualClock(
    "time.ChannelOf",
    `const c = time.MakeChan(1), channel = time.ChannelOf(c), before = channel.TryRecv();
    await c.Send($plainTime); return [before, await clock.Run(channel.Recv())];`,
  ),
  onHostClock(
    "a foreign signal ends a send",
    `const parent = $controller, waits = [time.MakeChan().Send(1, parent.signal), time.MakeChan().Recv(parent.signal)];
    parent.abort(new SyntaxError()); return await Promise.all(waits.map(settled));`,
  ),
];

/** Each makes a context under `parent`. */
const DERIVATIONS: Record<string, string> = {
  "context.WithCancel": "context.WithCancel(parent)",
  "context.WithCancelCause": "context.WithCancelCause(parent)",
  "context.WithTimeout": "context.WithTimeout(parent, ms($small))",
  "context.WithDeadline": "context.WithDeadline(parent, time.Now().Add(ms($small)))",
  "context.WithTimeoutCause": "context.WithTimeoutCause(parent, ms($small), new URIError())",
  "context.WithDeadlineCause": "context.WithDeadlineCause(parent, time.Now().Add(ms($small)), new URIError())",
  "context.WithoutCancel": "[context.WithoutCancel(parent), () => {}]",
};

const CONTEXTS: Call[] = [
  ...Object.entries(DERIVATIONS).map(([name, derivation]) =>
    onVirtualClock(
      name,
      `const root = $controller, parent = root.signal, [ctx, cancel] = ${derivation};
      await clock.Advance(ms($hour)); [() => cancel(new EvalError()), () => root.abort(new SyntaxError()), () => {}][$hour % 3]();
      return [ctx, context.Err(ctx), context.Cause(ctx), context.Deadline(ctx), context.Is(ctx.reason, context.Canceled)];`,
    ),
  ),
  ...Object.values(DERIVATIONS).map((derivation) =>
    onVirtualClock(
      "context.WithValue",
      `const parent = context.WithValue($controller.signal, "user", $small), [ctx, cancel] = ${derivation};
      cancel(); return [context.Value(ctx, "user"), context.Value(ctx, "other"), context.Err(parent)];`,
    ),
  ),
  onHostClock("context.Background", "return [context.Background(), context.Deadline(context.Background())];"),
  onHostClock("context.TODO", "return [context.TODO(), context.Err(context.TODO()), context.Err(undefined)];"),
  onVirtualClock(
    "context.AfterFunc",
    `const parent = $controller, ran = [], stops = [0, 1].map((n) => context.AfterFunc(parent.signal, () => ran.push(n)));
    const stopped = stops[0](); parent.abort(); await clock.Advance(ms(1)); return [stopped, stops[1](), ran];`,
  ),
  onHostClock(
    "context.Is",
    `const errors = [new DOMException("", "TimeoutError"), new DOMException("", "AbortError"), null, "text",
      new Error("", { cause: context.Canceled }), new AggregateError([context.DeadlineExceeded])];
    return errors.map((error) => [context.Is(error, context.Canceled), context.Is(error, context.DeadlineExceeded)]);`,
  ),
  onHostClock(
    "5,000 pairs of contexts, where one's listener cancels the other",
    `const parent = new AbortController(), all = [];
    for (let pair = 0; pair < 5000; pair++) {
      const [first] = context.WithCancel(parent.signal), [second, cancel] = context.WithCancel(parent.signal);
      first.addEventListener("abort", () => cancel()); all.push(first, second);
    }
    parent.abort(); return all.every((ctx) => ctx.aborted);`,
  ),
  // If a busy machine starts the wait so late that it is not due first, the scenario starts again.
  ...["time.Sleep(d, signal)", "time.After(d).Recv(signal)"].map((wait) =>
    onHostClock(
      "a wait that was due before its deadline, after a stall",
      `const d = time.Millisecond.Mul(20);
      for (;;) {
        const start = performance.now(), [signal, cancel] = context.WithTimeout(undefined, time.Millisecond.Mul(50));
        const wait = settled(${wait}), wasDueFirst = performance.now() - start < 20;
        stall(100); context.Err(signal);
        const outcome = Object.keys(await wait); cancel();
        if (wasDueFirst) return outcome;
      }`,
    ),
  ),
];

export const SCENARIO_TEMPLATES: Call[] = [...TIMERS, ...CHANNELS, ...CONTEXTS];

import { getEventListeners, once } from "node:events";
import { createServer } from "node:http";
import * as time from "@gotime/compat-go";
import { expect, onTestFinished, test } from "vitest";
import { ms, virtualTime } from "../virtual-time.ts";

const EXCEEDED = "TimeoutError: context deadline exceeded";

test("a timeout aborts at its deadline, and a later cancel changes nothing", async () => {
  const { clock } = virtualTime();
  const parent = new AbortController().signal;
  const [signal, cancel] = time.WithTimeout(parent, ms(10));
  await clock.Advance(ms(9));
  expect(signal.aborted).toBe(false);
  await clock.Advance(ms(1));
  expect(getEventListeners(parent, "abort")).toEqual([]);
  cancel();
  expect(`${signal.reason}`).toBe(EXCEEDED);
});

test("cancel aborts, frees the timer and the listener, and spares the parent", () => {
  const { clock } = virtualTime();
  const parent = new AbortController().signal;
  const [signal, cancel] = time.WithTimeout(parent, time.Hour);
  expect(clock.Pending()).toBe(1);
  cancel();
  expect(`${signal.reason}`).toBe("AbortError: context canceled");
  expect([clock.Pending(), getEventListeners(parent, "abort"), parent.aborted]).toEqual([0, [], false]);
});

test("a parent's reason reaches all below it", async () => {
  const { clock } = virtualTime();
  const [parent] = time.WithTimeout(undefined, ms(1));
  const [child] = time.WithTimeout(parent, time.Hour);
  const [sibling] = time.WithTimeout(parent, time.Hour);
  const [grandchild] = time.WithDeadline(child, time.MaxTime);
  await clock.Advance(ms(1));
  for (const signal of [child, sibling, grandchild]) expect(`${signal.reason}`).toBe(EXCEEDED);
  expect(clock.Pending()).toBe(0);
});

test("a past deadline aborts at once, but an aborted parent comes first", () => {
  const { clock } = virtualTime();
  expect(`${time.WithTimeout(undefined, ms(0))[0].reason}`).toBe(EXCEEDED);
  expect(`${time.WithDeadline(undefined, time.MinTime)[0].reason}`).toBe(EXCEEDED);
  expect(time.WithTimeout(AbortSignal.abort("why"), ms(-1))[0].reason).toBe("why");
  expect(time.WithTimeout(AbortSignal.abort("why"), time.Hour)[0].reason).toBe("why");
  expect(clock.Pending()).toBe(0);
});

test("a step of the wall clock does not move a deadline", async () => {
  const { clock, start, at } = virtualTime();
  const [done] = time.WithDeadline(undefined, start.Add(time.Minute).UTC());
  clock.StepWall(time.Hour);
  await clock.Run(time.Select({ done }));
  expect(at()).toBe("1m0s");
});

test("the signal ends a fetch", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const { clock } = virtualTime();
  const [signal] = time.WithTimeout(undefined, time.Minute);
  const outcome = fetch(`http://127.0.0.1:${server.address().port}/`, { signal }).catch(String);
  await once(server, "request");
  await clock.Advance(time.Minute);
  expect(await outcome).toBe(EXCEEDED);
});

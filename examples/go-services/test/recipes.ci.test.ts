import { getEventListeners } from "node:events";
import { readFileSync } from "node:fs";
import { Code, ConnectError, createClient, createRouterTransport, type HandlerContext } from "@connectrpc/connect";
import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";
import { UseVirtualClock } from "@gotime/compat-go/testing";
import { describe, expect, test } from "vitest";
import { handleCall } from "../handle-call.ts";
import { Leases } from "../leases.ts";
import { makeCall } from "../make-call.ts";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

test.each(["handle-call.ts", "make-call.ts"])("the manual shows %s as it is", (file) => {
  expect(read("../../../apps/docs/guide/go-services.md")).toContain(`\`\`\`ts\n${read(`../${file}`)}\`\`\`\n`);
});

const callWithAnHour = (signal: AbortSignal) => ({ signal, timeoutMs: () => 3_600_000 }) as HandlerContext;

test("a handler reports DeadlineExceeded though Connect's timer fires before the context's", async () => {
  using clock = UseVirtualClock();
  const connect = new AbortController();
  const reply = handleCall(callWithAnHour(connect.signal), (ctx) => time.Sleep(time.Hour.Mul(2), ctx));
  connect.abort(new ConnectError("the operation timed out", Code.DeadlineExceeded));
  await expect(clock.Run(reply)).rejects.toMatchObject({ code: Code.DeadlineExceeded });
});

describe.each([
  ["succeeds", async () => ({}), "ok"],
  ["fails", () => Promise.reject(new ConnectError("no lease", Code.NotFound)), Code.NotFound],
])("a call that %s", (_, work, expected) => {
  const outcomeOf = (reply: Promise<unknown>) => reply.then(() => "ok").catch((error) => error.code);

  test("leaves no timer or listener in its handler", async () => {
    using clock = UseVirtualClock();
    const { signal } = new AbortController();
    const reply = handleCall(callWithAnHour(signal), work);
    expect([clock.Pending(), getEventListeners(signal, "abort").length]).toEqual([1, 1]);
    expect(await outcomeOf(reply)).toBe(expected);
    expect([clock.Pending(), getEventListeners(signal, "abort").length]).toEqual([0, 0]);
  });

  test("leaves no listener on its caller's context", async () => {
    const transport = createRouterTransport((router) => router.service(Leases, { sleep: work }));
    const [ctx, cancel] = context.WithTimeout(undefined, time.Hour);
    const reply = makeCall(ctx, (options) => createClient(Leases, transport).sleep({}, options));
    expect(getEventListeners(ctx, "abort")).toHaveLength(1);
    expect(await outcomeOf(reply)).toBe(expected);
    expect(getEventListeners(ctx, "abort")).toHaveLength(0);
    cancel();
  });
});

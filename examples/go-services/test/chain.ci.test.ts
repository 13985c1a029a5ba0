import { execFileSync } from "node:child_process";
import { Code } from "@connectrpc/connect";
import { Http2SessionManager } from "@connectrpc/connect-node";
import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";
import * as durationpb from "@gotime/compat-go/durationpb";
import { UseVirtualClock } from "@gotime/compat-go/testing";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { root } from "../../../scripts/packages.mjs";
import { type Chain, clientOf, PROTOCOLS, startChain } from "../chain.ts";
import { OWN_WORK } from "../gateway.ts";
import { GoProgram } from "../go-program.ts";
import { makeCall } from "../make-call.ts";

/** Only a failure waits this long. */
const timeout = 60_000;
const forever = durationpb.New(time.Hour.Mul(1000));

let go: GoProgram;
beforeAll(() => {
  go = new GoProgram(new URL("../go", import.meta.url));
});
afterAll(() => go?.remove());

describe.each(PROTOCOLS)("over %s", { timeout: 2 * timeout }, (protocol) => {
  let chain: Chain;
  let lines: string[];
  let session: Http2SessionManager;
  beforeEach(async () => {
    lines = [];
    chain = await startChain(go, protocol, (line) => lines.push(line));
    session = new Http2SessionManager(chain.gatewayUrl);
  });
  afterEach(async () => {
    session.abort();
    await chain.stop();
  });

  /** Waits for the line that starts with `prefix`, and gives the rest of it. */
  const logged = (prefix: string) =>
    vi.waitUntil(() => lines.find((line) => line.startsWith(prefix))?.slice(prefix.length), { timeout });
  const timeLeft = async (side: string) => time.ParseDuration(/, (.*) left$/.exec(await logged(`${side}: `))[1]);

  test.each([
    ["Expiry", "2024-03-04T05:06:07.123456789Z", "2024-03-04T06:06:07.12345679Z"],
    ["Expiry", "0001-01-01T00:00:00.000000001Z", "0001-01-01T01:00:00.000000002Z"],
    ["Sleep", "1.500001ms", "1.500001ms"],
    ["Sleep", "-2562047h47m16.854775808s", "-2562047h47m16.854775808s"],
  ] as const)("%s(%s) arrives to the nanosecond, and no deadline is made up", async (method, argument, reply) => {
    await chain.call("none", method, argument).done;
    expect(await logged("gateway: ")).toBe(`${method}(${argument}), no deadline`);
    expect(await logged("backend: ")).toBe(`${method}(${argument}), no deadline`);
    expect(await logged("client: got ")).toBe(reply);
  });

  test("an invalid message stops at the gateway", async () => {
    await chain.call("none", "Expiry", "0000-12-31T00:00:00Z").done;
    expect(await logged("client: failed: ")).toBe("invalid_argument");
    const sleep = clientOf(session, protocol).sleep({ seconds: 1n, nanos: -1 });
    await expect(sleep).rejects.toMatchObject({ code: Code.InvalidArgument });
  });

  test("the deadline shrinks along the chain", async () => {
    await chain.call("1h", "Sleep", "0s").done;
    const [client, gateway, backend] = await Promise.all(["client", "gateway", "backend"].map(timeLeft));
    expect(gateway.Seconds()).toBeLessThan(client.Seconds());
    expect(backend.Seconds()).toBeLessThan(gateway.Sub(OWN_WORK).Seconds());
    expect(backend.Minutes()).toBeGreaterThan(58);
  });

  test("a deadline too far off for gRPC's header is shortened, not refused", async () => {
    await chain.call("48h", "Sleep", "0s").done;
    expect(await logged("client: got ")).toBe("0s");
    expect(Math.floor((await timeLeft("backend")).Hours())).toBe(27);
  });

  test("the Go client reports its deadline", async () => {
    await chain.call("300ms", "Sleep", "1000h").done;
    expect(await logged("client: failed: ")).toBe("deadline_exceeded");
  });

  // A client also hangs up at its deadline, which races with the server's timer. This one sends only the header.
  test.each([
    ["300", "300m"],
    ["0", "500u"],
  ])("the gateway reports DeadlineExceeded for a timeout of %s ms or %s", async (millis, grpc) => {
    const headers = protocol === "grpc" ? { "grpc-timeout": grpc } : { "connect-timeout-ms": millis };
    const sleep = clientOf(session, protocol).sleep(forever, { headers });
    await expect(sleep).rejects.toMatchObject({ code: Code.DeadlineExceeded, rawMessage: "context deadline exceeded" });
    expect(await logged("gateway: failed: ")).toBe("context deadline exceeded");
  });

  test("the backend reports DeadlineExceeded for the timeout that the gateway sends", async () => {
    using _clock = UseVirtualClock();
    const [ctx, cancel] = context.WithTimeout(undefined, time.Second);
    const sleep = makeCall(ctx, ({ timeoutMs }) => {
      const headers =
        protocol === "grpc" ? { "grpc-timeout": `${timeoutMs}m` } : { "connect-timeout-ms": `${timeoutMs}` };
      return chain.backend.sleep(forever, { headers });
    });
    await expect(sleep.finally(cancel)).rejects.toBe(context.DeadlineExceeded);
    expect(await logged("backend: failed: ")).toBe("context deadline exceeded");
  });

  test("all three sides report Canceled when the client cancels", async () => {
    const client = chain.call("1h", "Sleep", "1000h");
    await logged("backend: Sleep");
    client.cancel();
    await client.done;
    expect(await logged("client: failed: ")).toBe("canceled");
    expect(await logged("gateway: failed: ")).toBe("context canceled");
    expect(await logged("backend: failed: ")).toBe("context canceled");
  });

  test("under a millisecond does not become no timeout", async () => {
    // The clock stands still, so the context never ends, and only the call's own timeout can end the call.
    using _clock = UseVirtualClock();
    const [ctx, cancel] = context.WithTimeout(undefined, time.Microsecond.Mul(500));
    const sleep = makeCall(ctx, (options) => chain.backend.sleep(forever, options));
    await expect(sleep.finally(cancel)).rejects.toBe(context.DeadlineExceeded);
  });
});

test("the program runs on the built packages, and none of its one-hour timers keeps it alive", () => {
  const options = { cwd: root, encoding: "utf8", timeout: 5 * timeout } as const;
  const output = execFileSync(process.execPath, ["examples/go-services/dist/main.js"], options);
  const outcomes = [
    "got 2024-03-04T06:06:07.12345679Z",
    "got 1.500001ms",
    "failed: deadline_exceeded",
    "failed: canceled",
  ];
  expect(output.match(/(?<=client: )(got|failed).*/g)).toEqual([...outcomes, ...outcomes]);
});

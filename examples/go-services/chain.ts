// Starts the Go backend and the TypeScript gateway on loopback, and connects them.

import { once } from "node:events";
import { createServer } from "node:http2";
import type { AddressInfo } from "node:net";
import { type Client, createClient } from "@connectrpc/connect";
import {
  connectNodeAdapter,
  createConnectTransport,
  createGrpcTransport,
  Http2SessionManager,
} from "@connectrpc/connect-node";
import { gateway } from "./gateway.ts";
import type { GoProcess, GoProgram } from "./go-program.ts";
import { Leases } from "./leases.ts";

export const PROTOCOLS = ["connect", "grpc"] as const;
export type Protocol = (typeof PROTOCOLS)[number];

export interface Chain {
  readonly gatewayUrl: string;
  /** The client through which the gateway calls the backend. */
  readonly backend: Client<typeof Leases>;
  /** Starts the Go client. `timeout` is a duration, such as "5s", or "none". */
  call(timeout: string, method: "Expiry" | "Sleep", argument: string): GoProcess;
  stop(): Promise<void>;
}

/** Connect times a call with `setTimeout`, which fires at once for a longer delay. */
const MAX_SET_TIMEOUT_MS = 2 ** 31 - 1;

export function clientOf(sessionManager: Http2SessionManager, protocol: Protocol): Client<typeof Leases> {
  const options = { baseUrl: sessionManager.authority, httpVersion: "2", sessionManager } as const;
  return createClient(Leases, protocol === "grpc" ? createGrpcTransport(options) : createConnectTransport(options));
}

/** Both hops use `protocol`. All three sides write to `log`. */
export async function startChain(go: GoProgram, protocol: Protocol, log: (line: string) => void): Promise<Chain> {
  const [backendUrl, backendProcess] = await new Promise<[string, GoProcess]>((resolve, reject) => {
    const started = go.run(["backend"], (line) => (line.startsWith("http:") ? resolve([line, started]) : log(line)));
    started.done.catch(reject);
  });
  const session = new Http2SessionManager(backendUrl);
  const backend = clientOf(session, protocol);

  const server = createServer(
    connectNodeAdapter({
      routes: (router) => router.service(Leases, gateway(backend, log)),
      maxTimeoutMs: MAX_SET_TIMEOUT_MS,
    }),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const gatewayUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    gatewayUrl,
    backend,
    call: (timeout, method, argument) => go.run(["client", gatewayUrl, protocol, timeout, method, argument], log),
    async stop() {
      await once(server.close(), "close");
      backendProcess.cancel();
      await backendProcess.done;
      session.abort();
    },
  };
}

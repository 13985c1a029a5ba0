// A Go client calls a TypeScript gateway, which calls a Go backend, over Connect and then over gRPC. It needs Go.

import * as time from "@gotime/compat-go";
import { PROTOCOLS, startChain } from "./chain.ts";
import { GoProgram } from "./go-program.ts";

// This file runs as dist/main.js.
const go = new GoProgram(new URL("../go", import.meta.url));
try {
  for (const protocol of PROTOCOLS) {
    const chain = await startChain(go, protocol, (line) => console.log(`  ${line}`));

    console.log(`${protocol}: times keep their nanoseconds, and the deadline shrinks`);
    await chain.call("1h", "Expiry", "2024-03-04T05:06:07.123456789Z").done;
    await chain.call("1h", "Sleep", "1.500001ms").done;

    console.log(`${protocol}: the deadline passes`);
    await chain.call("300ms", "Sleep", "1h").done;

    console.log(`${protocol}: the client cancels`);
    const client = chain.call("none", "Sleep", "1h");
    await time.Sleep(time.Millisecond.Mul(300));
    client.cancel();
    await client.done;

    await chain.stop();
  }
} finally {
  go.remove();
}

// Measures one library, a job for each message from its parent, so that two processes can take turns.

import { on } from "node:events";
import { loadMeasurer, type Measurer } from "./measurer.ts";

let measure: Measurer | undefined;
for await (const [{ order, job }] of on(process, "message")) {
  measure ??= await loadMeasurer(order);
  process.send?.((await measure(job))?.nanos ?? null);
}

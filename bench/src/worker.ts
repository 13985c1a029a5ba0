// Measures one library, as standard input asks.

import { text } from "node:stream/consumers";
import type { Measure, Order } from "./jobs.ts";
import { loadMeasurer } from "./measurer.ts";

const order: Order = JSON.parse(await text(process.stdin));
const measure = await loadMeasurer(order);
const measures: Record<string, Measure | undefined> = {};
for (const job of order.jobs) measures[job] = await measure(job);
// A job that failed half way may have left a timer running.
process.stdout.write(JSON.stringify(measures), () => process.exit());

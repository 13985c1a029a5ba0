// Prints the bytes that one value of each kind holds on the heap. It needs --expose-gc.

import * as time from "@gotime/compat-go";
import { Instant } from "@gotime/core";
import { heapBytes } from "./heap.ts";

const COUNT = 500_000;
const kept: unknown[] = new Array(COUNT).fill(null);

function bytesEach(make: (millis: number) => unknown): number {
  kept.fill(null);
  const before = heapBytes();
  for (let index = 0; index < COUNT; index++) kept[index] = make(index * 4_000_037);
  return Math.round((heapBytes() - before) / COUNT);
}

console.log(
  JSON.stringify({
    instant: bytesEach((millis) => Instant.fromUnixMilli(millis)),
    time: bytesEach((millis) => time.UnixMilli(millis)),
    now: bytesEach(() => time.Now()),
    date: bytesEach((millis) => new Date(millis)),
  }),
);

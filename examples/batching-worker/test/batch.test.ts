import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";
import { UseVirtualClock } from "@gotime/compat-go/testing";
import { expect, test } from "vitest";
import { batch } from "../batch.ts";
import { serve } from "../service.ts";

test("flushes when full, when due and at shutdown, and stores all that was sent", async () => {
  using clock = UseVirtualClock();
  const lines = [];
  await clock.Run(serve((line) => lines.push(line)));
  expect(lines).toEqual([
    "100ms due [1 2]",
    "250ms full [3 4 5 6]",
    "380ms due [7]",
    "600ms due [8]",
    "750ms full [9 10 11 12]",
    "780ms full [13 14 15 16]",
    "810ms last [17 18]",
    "context deadline exceeded: sent 18, stored 18",
  ]);
  expect(clock.Pending()).toBe(0);
});

test("ends without an error when its input is closed", async () => {
  const input = time.MakeChan(3);
  for (const item of "abc") await input.Send(item);
  input.Close();
  const batches = [];
  const how = { maxSize: 2, maxWait: time.Hour, flush: async (items) => void batches.push(items) };
  expect(await batch(context.Background(), input, how)).toBeUndefined();
  expect(batches).toEqual([["a", "b"], ["c"]]);
});

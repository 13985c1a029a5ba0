import { execFileSync } from "node:child_process";
import { UseVirtualClock } from "@gotime/compat-go/testing";
import { expect, test } from "vitest";
import { serve } from "../service.ts";

test("the service prints what its twin in Go does", async () => {
  const options = { cwd: new URL("..", import.meta.url), encoding: "utf8" };
  const output = execFileSync("go", ["test", "-v", "-count=1", "in-go.go", "in-go_test.go"], options);
  const inGo = output.match(/^=== RUN .*?\n(.*)\n--- PASS/s)[1].split("\n");

  using clock = UseVirtualClock();
  const lines = [];
  await clock.Run(serve((line) => lines.push(line)));
  expect(lines).toEqual(inGo);
});

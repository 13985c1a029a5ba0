import { expect, test } from "vitest";
import { IMPLEMENTATIONS, runInNode26 } from "./implementations.ts";

test.each(IMPLEMENTATIONS)("each row of the manual's table holds with $title", ({ argv }) => {
  const { known, report } = runInNode26("run-manual.ts", argv);
  expect(Object.keys(report)).toEqual(known);
  for (const [row, checks] of Object.entries(report))
    expect
      .soft(
        checks.map(([result]) => result),
        row,
      )
      .toEqual(checks.map(([, right]) => right));
});

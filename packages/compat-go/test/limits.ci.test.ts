import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { RUNTIMES } from "../../../integration/test/built-packages.ts";

const script = fileURLToPath(new URL("capped-heap.mjs", import.meta.url));

function runCapped(job, { subject = "", node = process.execPath, megabytes = 48 } = {}) {
  const flags = [`--max-old-space-size=${megabytes}`, "--expose-gc"];
  return JSON.parse(execFileSync(node, [...flags, script, `${job}`, subject], { encoding: "utf8" }));
}

test("text of 64 KiB gives a value or an ordinary error", () => {
  const errors = runCapped(65_536);
  expect(errors).toContain("");
  const ordinary = /^$|^(Parse|Range|Overflow)?Error: (parsing|invalid|time:|Time\.)/;
  expect(errors.filter((error) => !ordinary.test(error))).toEqual([]);
});

test.each([65_537, 3_000_000])("text of %i characters gives an error that names the limit and no more", (length) => {
  const errors = runCapped(length).map((error) => error.replace(/ (text|layout|data|s) is/, " it is"));
  expect([...new Set(errors)]).toEqual(["RangeError: it is longer than the limit of 64 KiB (65536 characters)"]);
});

test.each(["layouts", "offsets", "years"])("a million different %s leave memory flat", (job) => {
  expect(runCapped(job)).toBeLessThan(1_000_000);
});

describe.each(["Node 20", "Node 26"])("contexts on %s", (runtime) => {
  const run = (job, subject = "") => runCapped(job, { subject, node: RUNTIMES[runtime][0], megabytes: 160 });
  let chains: object | undefined;

  test.each([
    "WithCancel",
    "WithCancelCause",
    "WithTimeout",
    "WithTimeoutCause",
    "WithDeadline",
    "WithDeadlineCause",
    "WithValue",
    "WithoutCancel",
    "mixed",
  ])("a chain of 20,000 (%s) fits the stack, and leaves nothing behind", (kind) => {
    chains ??= run("chains");
    const { growth, ...seen } = chains[kind];
    const isCanceled = kind !== "WithoutCancel";
    const hasDeadline = /Timeout|Deadline|mixed/.test(kind);
    expect(seen).toEqual({
      user: "ana",
      hasDeadline,
      isLive: true,
      isCanceled,
      heard: Number(isCanceled),
      timers: 0,
      listeners: 0,
    });
    // 100 bytes a context: less than a signal, and more than the WeakMaps gain by resizing.
    expect(growth).toBeLessThan(2_000_000);
  });

  test.each(["Background", "WithCancel", "AbortController"])(
    "values under one long-lived %s do not pile up",
    (parent) => {
      const { growths, ...left } = run("siblings", parent);
      expect(left).toEqual({ timers: 0, listeners: 0 });
      // 20 bytes a context, which is less than a WeakRef.
      expect(Object.entries<number>(growths).filter(([, bytes]) => bytes > 300_000)).toEqual([]);
    },
  );

  test.each(["cancelled", "never ended"])("a value with a listener goes with its parent (%s)", (ending) => {
    expect(run("requests", ending)).toBeLessThan(300_000);
  });

  test.each(["WithCancel", "AbortController"])("a value's context has ended when its %s's listeners run", (parent) => {
    expect(run("duringAbort", parent)).toEqual({ err: "context canceled", derived: "context canceled" });
  });

  test("a WithValue signal that only a listener refers to still aborts after a collection", () => {
    expect(run("listeners")).toEqual({ listened: 48, missed: [] });
  });
});

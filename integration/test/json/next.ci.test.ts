// Builds and serves a Next.js app, whose server component passes values to client components.

import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { promisify } from "node:util";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { folderWithBuiltPackages } from "../built-packages.ts";
import { launchChromium } from "../chromium.ts";
import { blocksUnder } from "../databases/recipe.ts";
import { SAMPLES } from "./samples.ts";

const NEXT = "node_modules/next/dist/bin/next";
const env = { PATH: process.env.PATH, TZ: "Asia/Kathmandu", NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1" };

let folder: string;
let server: ChildProcess;
let browser: Browser;
let address: string;

function writeApp() {
  cpSync(new URL("next-app", import.meta.url), folder, { recursive: true });
  for (const name of ["next", "react", "react-dom"])
    symlinkSync(
      realpathSync(new URL(`../../node_modules/${name}`, import.meta.url)),
      join(folder, "node_modules", name),
    );
  const [job, start] = blocksUnder("React server components");
  const files = {
    "package.json": "{}",
    // Turbopack follows no link out of its root.
    "next.config.mjs": `export default ${JSON.stringify({ turbopack: { root: parse(folder).root } })};`,
    "app/job.jsx": job,
    "app/start.jsx": start,
    "app/samples.json": JSON.stringify(SAMPLES),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

function serve(): Promise<string> {
  server = spawn(process.execPath, [NEXT, "start", "--hostname=127.0.0.1", "--port=0"], { cwd: folder, env });
  let log = "";
  return new Promise((resolve, reject) => {
    for (const output of [server.stdout, server.stderr])
      output.on("data", (chunk) => {
        log += chunk;
        if (log.includes("Ready")) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(log)[0]);
      });
    server.on("exit", () => reject(new Error(`Next.js did not start:\n${log}`)));
  });
}

beforeAll(async () => {
  folder = folderWithBuiltPackages();
  writeApp();
  await promisify(execFile)(process.execPath, [NEXT, "build"], { cwd: folder, env });
  address = await serve();
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  if (server?.kill("SIGKILL")) await once(server, "exit");
  rmSync(folder, { recursive: true });
});

test.each([
  ["server", false],
  ["browser", true],
])("a client component decodes every value in the %s", async (place, javaScriptEnabled) => {
  const page = await browser.newPage({ javaScriptEnabled, timezoneId: "America/New_York" });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(address, { timeout: 120_000 });
  // A value that is passed directly arrives as text, as the manual says.
  const shown = await page.textContent(`#${place}`, { timeout: 120_000 });
  expect(shown).toBe(JSON.stringify({ ...SAMPLES, direct: "string" }));
  expect(await page.textContent("p")).toBe("Thu, 01 Jan 1970 00:01:30 GMT");
  expect(errors).toEqual([]);
});

import { execFile } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { folderWithBuiltPackages, RUNTIMES } from "./built-packages.ts";
import { launchChromium } from "./chromium.ts";
import { openInFirefox } from "./firefox.ts";

const answers = readFileSync(new URL("../../conformance/data/answers.jsonl", import.meta.url), "utf8");
const ZONE = "America/New_York";
const EXPECTED = {
  local: [
    "2026-03-08T01:59:59-05:00",
    "2026-03-08T03:00:00-04:00",
    "2026-11-01T01:59:59-04:00",
    "2026-11-01T01:00:00-05:00",
  ],
  localNoon: "2026-07-01T16:00:00Z",
  tokyo: "1970-01-01 09:00:00 +0900 JST",
  timers: { first: "soon", early: false },
  compared: answers.trimEnd().split("\n").length,
  differences: {},
};

const folder = folderWithBuiltPackages();
afterAll(() => rmSync(folder, { recursive: true }));

beforeAll(() => {
  const entryPoints = [fileURLToPath(new URL("runtime-probe.ts", import.meta.url))];
  buildSync({ entryPoints, outfile: join(folder, "probe.mjs"), bundle: true, format: "esm", external: ["@gotime/*"] });
  const main = `import { probe } from "./probe.mjs"; console.log(JSON.stringify(await probe(${JSON.stringify(answers)})));`;
  writeFileSync(join(folder, "main.mjs"), main);
  writeFileSync(join(folder, "answers.jsonl"), answers);
  writeFileSync(join(folder, "package.json"), "{}");
});

test.each(Object.entries(RUNTIMES))(
  "%s gives Go's answers, knows its zones and runs timers",
  async (_, [command, ...flags]) => {
    const env = { ...process.env, TZ: ZONE, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
    const { stdout, stderr } = await promisify(execFile)(command, [...flags, "main.mjs"], {
      cwd: folder,
      env,
      timeout: 120_000,
    });
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual(EXPECTED);
  },
);

test("Safari's engine gives Go's answers, knows its zones and runs timers", async () => {
  copyFileSync(new URL("jsc-globals.ts", import.meta.url), join(folder, "jsc-globals.ts"));
  // The shell resolves no package names, and would wait even for a timer that was cleared.
  const contents = `
    import "./jsc-globals.ts";
    import { probe } from "./probe.mjs";
    print(JSON.stringify(await probe(${JSON.stringify(answers)}).catch(String)));
    quit();`;
  const stdin = { contents, resolveDir: folder };
  buildSync({ stdin, outfile: join(folder, "jsc.mjs"), bundle: true, format: "esm" });
  const options = { cwd: folder, env: { ...process.env, TZ: ZONE }, timeout: 120_000 };
  const { stdout } = await promisify(execFile)("jsc", ["--module-file=jsc.mjs"], options);
  expect(JSON.parse(stdout)).toEqual(EXPECTED);
});

/** Each opens a page, and returns what `result` gives. */
const BROWSERS = {
  async Chromium(url: string, result: Promise<unknown>) {
    await using browser = await launchChromium();
    const page = await browser.newPage({ timezoneId: ZONE });
    await page.goto(url);
    return await result;
  },
  async Firefox(url: string, result: Promise<unknown>) {
    await using firefox = openInFirefox(url, ZONE);
    const failure = firefox.stopped.then((reason) => Promise.reject(new Error(`Firefox stopped: ${reason}`)));
    return await Promise.race([result, failure]);
  },
};

describe.each(Object.entries(BROWSERS))("%s", (_, open) => {
  /** Serves the folder on loopback, and runs one of its modules in a page, which posts the result. */
  async function runInPage(module: string, imports = {}) {
    const page = `
      <meta charset="utf-8">
      <script type="importmap">${JSON.stringify({ imports })}</script>
      <script type="module">
        const answers = await (await fetch("/answers.jsonl")).text();
        const result = await import("/${module}").then(({ probe }) => probe(answers)).catch(String);
        fetch("/", { method: "POST", body: JSON.stringify(result) });
      </script>`;
    writeFileSync(join(folder, "index.html"), page);
    await using server = createServer(async (request, response) => {
      const { method, url } = request;
      if (method === "POST") {
        server.emit("result", await json(request));
        return response.end();
      }
      const body = await readFile(join(folder, url)).catch(() => undefined);
      response.writeHead(body ? 200 : 404, { "Content-Type": url.endsWith(".html") ? "text/html" : "text/javascript" });
      response.end(body);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const [result] = await open(`http://127.0.0.1:${server.address().port}/index.html`, once(server, "result"));
    return result;
  }

  test("gives Go's answers, knows its zones and runs timers, through a bundler with no configuration", async () => {
    const { warnings } = buildSync({
      absWorkingDir: folder,
      entryPoints: ["probe.mjs"],
      outfile: "bundle.mjs",
      bundle: true,
      format: "esm",
    });
    expect(warnings).toEqual([]);
    expect(await runInPage("bundle.mjs")).toEqual(EXPECTED);
  });

  test("does the same with no bundler", async () => {
    const imports = readdirSync(join(folder, "node_modules/@gotime")).flatMap((name) => {
      const root = `/node_modules/@gotime/${name}`;
      const { exports } = JSON.parse(readFileSync(join(folder, root, "package.json"), "utf8"));
      const modules = Object.entries(exports).filter(([, target]) => target.import);
      return modules.map(([subpath, target]) => [`@gotime/${name}${subpath.slice(1)}`, `${root}/${target.import}`]);
    });
    expect(await runInPage("probe.mjs", Object.fromEntries(imports))).toEqual(EXPECTED);
  });

  test("chains timers with no delay, cancels contexts and shows dates in each calendar", async () => {
    const contents = readFileSync(new URL("browser-probe.ts", import.meta.url), "utf8");
    const stdin = { contents, loader: "ts", resolveDir: folder };
    buildSync({ stdin, outfile: join(folder, "browser-probe.mjs"), bundle: true, format: "esm" });
    const result = await runInPage("browser-probe.mjs");
    expect(result).toEqual({
      chainMillis: expect.any(Number),
      cancelled: true,
      refusedDates: { julian: { days: 366, error: 'RangeError: Intl has no calendar "julian"' } },
    });
    // A browser delays each nested setTimeout by 4 ms, so a chain of those would take four seconds.
    expect(result.chainMillis).toBeLessThan(2000);
  });
});

import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import type { Server } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../integration/test/chromium.ts";
import { TOPICS } from "../.vitepress/search/topics.ts";
import { PUBLIC_ENTRIES } from "../scripts/public-entries.mjs";
import { DOCS, fileOf, runInDocs, SITE, serveSite } from "./built-site.ts";

const PHONE = { viewport: { width: 320, height: 640 }, isMobile: true };
const MARKUP = '<img src=x onerror="document.title=1"><b>{{ 6 * 7 }}</b>';
const PATIENCE = { timeout: 20_000 };
/** WCAG's, for text. */
const LEAST_CONTRAST = 4.5;
/** The members of these are for a plugin's author to write, and each codec has an example of its own. */
const PLUGIN_INTERFACE = /^### (Calendar|Clock|Zone|ZoneSource|ListedSource|Codec)\n/;
const SELF_EVIDENT = `equals isAfter isBefore compare toJSON toString valueOf abs negate toHours toMinutes toSeconds
  toMicroseconds toNanoseconds Abs Neg Equal Greater Less IsZero Hours Minutes Nanoseconds After Before Year Month Day
  Weekday YearDay Hour Minute Second Nanosecond Local UTC Location Error Cap Len then TODO`;

let browser: Browser;
let server: Server;
let origin: string;

beforeAll(async () => {
  const { status, output } = runInDocs("npm", "run", "build:site");
  expect(status, output).toBe(0);
  ({ server, origin } = await serveSite());
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

/** Opens a page. The test fails if the page has an error, or asks for anything that the site does not have. */
async function open(path: string, options: BrowserContextOptions = {}): Promise<Page> {
  const page = await browser.newPage(options);
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.route(
    (url) => url.origin !== origin,
    (route) => faults.push(`asked for ${route.request().url()}`) && route.abort(),
  );
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(origin + path);
  await page.locator("h1").waitFor();
  return page;
}

const playground = (state = {}, options = {}) => open(`/playground.html#${new URLSearchParams(state)}`, options);
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const texts = (page: Page, selector: string) => page.locator(selector).allTextContents();
const rows = (page: Page, name: string) =>
  page
    .getByRole("table", { name })
    .locator("tr")
    .evaluateAll((all) => all.map((row) => [...row.children].map((cell) => cell.textContent)));

/** The contrast of each of the `inks` with what lies behind it, on the first `paper`. */
const contrasts = (page: Page, paper: string, inks: string) =>
  page.evaluate(
    ([paper, inks]) => {
      const canvas = document.createElement("canvas").getContext("2d");
      const linear = (level: number) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
      const luminance = (...layers: string[]) => {
        for (const layer of layers) Object.assign(canvas, { fillStyle: layer }).fillRect(0, 0, 1, 1);
        const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data].map((level) => linear(level / 255));
        return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
      };
      const behind = getComputedStyle(document.querySelector(paper)).backgroundColor;
      return [...document.querySelectorAll(inks)].map((ink) => {
        const { color, backgroundColor } = getComputedStyle(ink);
        const ratio = luminance(color) / luminance(behind, backgroundColor);
        return Math.max(ratio, 1 / ratio);
      });
    },
    [paper, inks],
  );

describe("the site", () => {
  const html = (pathname: string) => readFileSync(fileOf(pathname), "utf8");

  test("has no dead link or anchor, in its text or its menus", () => {
    const pages = readdirSync(SITE, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".html"));
    const links = pages.flatMap((path) =>
      [...html(path).matchAll(/<a [^>]*?href="([^"]*)"/g)].map(([, href]) => new URL(href, `${origin}/${path}`)),
    );
    const own = [...new Set(links.filter((url) => url.origin === origin).map(String))].map((href) => new URL(href));
    const dead = own.filter(
      ({ pathname, hash }) =>
        !fileOf(pathname) || (hash && !html(pathname).includes(` id="${decodeURIComponent(hash.slice(1))}"`)),
    );
    expect(own.length).toBeGreaterThan(pages.length);
    expect(dead.map(({ pathname, hash }) => pathname + hash)).toEqual([]);
  });

  test("does not build with a dead link", () => {
    const folder = mkdtempSync(join(tmpdir(), "gotime-site-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, ".vitepress"));
    const config = JSON.stringify(join(DOCS, ".vitepress/config.ts"));
    writeFileSync(join(folder, ".vitepress/config.mts"), `export { default } from ${config};`);
    writeFileSync(join(folder, "index.md"), "[gone](gone.md)");
    const { status, output } = runInDocs("node_modules/.bin/vitepress", "build", folder);
    expect(output).toContain("1 dead link(s) found");
    expect(status).toBe(1);
  });

  test("has every public name in its reference, and nothing internal", async () => {
    for (const { source, page } of PUBLIC_ENTRIES) {
      const markdown = readFileSync(join(DOCS, "api", `${page}.md`), "utf8");
      const headings = [...markdown.matchAll(/^### (\w+)/gm)].map(([, name]) => name);
      expect(headings).toEqual(expect.arrayContaining(Object.keys(await import(source))));
      expect(markdown).not.toMatch(/^#+ (compileLayout|instantAt|wholeSeconds|secondOfDay)/m);
    }
  });

  test("has an example for each function and method, unless its name says it all", () => {
    const lacking = PUBLIC_ENTRIES.flatMap(({ page }) => {
      const markdown = readFileSync(join(DOCS, "api", `${page}.md`), "utf8");
      const calls = markdown
        .split(/^(?=### )/m)
        .filter((declaration) => !PLUGIN_INTERFACE.test(declaration))
        .flatMap((declaration) => declaration.split(/^(?=##### \w+\(\)$)/m))
        .filter((entry) => /^#+ \w+\(\)\n/.test(entry));
      return calls.filter((entry) => !/^#+ Example/m.test(entry)).map((entry) => /\w+/.exec(entry)[0]);
    });
    expect([...new Set(lacking)].sort()).toEqual(SELF_EVIDENT.split(/\s+/).sort());
  });

  test.each(["light", "dark"])("has readable code in %s mode", async (colorScheme) => {
    const page = await open("/guide/recipes.html", { colorScheme });
    const ratios = await contrasts(page, "div.language-ts", "div.language-ts code span[style]");
    expect(ratios.length).toBeGreaterThan(100);
    expect(Math.min(...ratios)).toBeGreaterThanOrEqual(LEAST_CONTRAST);
  });
});

describe("the search", () => {
  const focused = (page: Page) => page.evaluate(() => document.activeElement.id || document.activeElement.textContent);

  async function openSearch(path = "/"): Promise<Page> {
    const page = await open(path);
    await page.waitForLoadState("networkidle");
    await page.getByRole("button", { name: "Search" }).click();
    return page;
  }

  async function results(page: Page, query: string): Promise<{ href: string; title: string }[]> {
    await page.getByRole("searchbox").fill("");
    await page.locator("a.result").first().waitFor({ state: "detached" });
    await page.getByRole("searchbox").fill(query);
    await page.locator("a.result").first().waitFor();
    return page
      .locator("a.result")
      .evaluateAll((all) => all.map((a) => ({ href: a.getAttribute("href"), title: a.ariaLabel })));
  }

  test("puts a name first, with or without its class", async () => {
    const expected = {
      "Time.AddDate": "@gotime/compat-go > Time.AddDate()",
      AddDate: "@gotime/compat-go > Time.AddDate()",
      addDate: "@gotime/core > addDate()",
      "time.Date": "@gotime/compat-go > Date()",
      "Time.Date": "@gotime/compat-go > Time.Date()",
      "Duration.MAX": "@gotime/duration > Duration.MAX",
      TimeOfDay: "@gotime/civil > TimeOfDay",
      timeofday: "@gotime/civil > TimeOfDay",
      instant: "@gotime/core > Instant",
      Interval: "@gotime/civil > Interval",
      overlaps: "@gotime/civil > Interval.overlaps()",
      "CivilDate.daysInMonth": "@gotime/civil > CivilDate.daysInMonth",
      "parseTimestamp()": "@gotime/format > parseTimestamp()",
      add: "@gotime/duration > add()",
      "context.WithTimeout": "@gotime/compat-go/context > WithTimeout",
      "postgres.instant": "@gotime/codecs/postgres > instant",
    };
    const page = await openSearch();
    const found = {};
    for (const query of Object.keys(expected)) {
      const titles = (await results(page, query)).map(({ title }) => title);
      expect(titles.join("\n")).not.toMatch(/> (Returns|Parameters|Example|Type Parameters)$/m);
      found[query] = titles[0];
    }
    expect(found).toEqual(expected);
  });

  test("puts a guide first for the words that people use", async () => {
    const topics = Object.entries(TOPICS).flatMap(([place, words]) => words.map((word) => [word, place]));
    const page = await openSearch();
    const found = [];
    for (const [word] of topics)
      found.push([word, (await results(page, word))[0].href.replace(/^\/guide\/|\.html/g, "")]);
    expect(found).toEqual(topics);
    expect((await results(page, "timezone"))[0].title).toBe("Time zones");
    expect((await results(page, "dst"))[0].title).toContain("Daylight saving time");
  }, 120_000);

  test("finds a page by words that are no name or topic", async () => {
    const page = await openSearch();
    const firstOf = async (query: string) => (await results(page, query))[0].href;
    expect(await firstOf("playground")).toBe("/playground.html");
    expect(await firstOf("protobuf Timestamp")).toBe("/guide/wire-formats.html#protobuf");
  });

  test.each(["/", "/api/compat-go.html"])("gives the focus to the chosen result, from %s", async (path) => {
    const page = await openSearch(path);
    await results(page, "Time.AddDate");
    await page.keyboard.press("Enter");
    await expect.poll(() => focused(page), PATIENCE).toBe("adddate");
  });

  test("gives the focus back if nothing is chosen", async () => {
    const page = await open("/guide/zones.html");
    await page.waitForLoadState("networkidle");
    await page.getByRole("link", { name: "Unicode CLDR" }).focus();
    await page.keyboard.press("Control+k");
    await results(page, "DST");
    await page.keyboard.press("Escape");
    await expect.poll(() => focused(page), PATIENCE).toBe("Unicode CLDR");
  });

  test("finds words in the text", async () => {
    const page = await openSearch();
    await page.getByRole("searchbox").fill("untrusted timestamps");
    await page.locator('a.result[href*="range-and-overflow"]').first().click();
    await page.getByRole("heading", { name: "Range and overflow" }).waitFor();
  });
});

describe("the playground", () => {
  test("colours and explains a layout, and formats the chosen time and zone", async () => {
    const page = await playground();
    await field(page, "Layout").fill("Jan _2 at 3PM MST");
    await field(page, "Time").fill("1257300000");
    await field(page, "Zone").fill("asia/tokyo");
    expect(await texts(page, "output")).toEqual(["Nov  4 at 11AM JST"]);
    expect(await rows(page, "What each element means")).toEqual([
      ["Jan", "month's name, short", "Nov"],
      ["_2", "day of the month, padded with spaces", " 4"],
      ["3", "hour, 1 to 12, no padding", "11"],
      ["PM", "AM or PM", "AM"],
      ["MST", "zone's abbreviation", "JST"],
    ]);
    const colours = await page.locator("output span").evaluateAll((all) => all.map((s) => getComputedStyle(s).color));
    expect(new Set(colours).size).toBe(["month", "day", "hour", "zone", "literal"].length);

    await field(page, "Zone").fill("Mars/Olympus");
    expect(await texts(page, ".fault")).toEqual(["unknown time zone Mars/Olympus"]);
    expect(await texts(page, "output")).toEqual([]);
  });

  test("parses a value, and points at the place of an error", async () => {
    const page = await playground({ layout: "2006-01-02 15:04" });
    await field(page, "Value to parse").fill("2009-11-10 18:00");
    expect(await rows(page, "Parsed")).toContainEqual(["Instant", "2009-11-10T23:00:00Z"]);
    await field(page, "Value to parse").fill("2009-11/10 18:00");
    expect(await texts(page, ".fault mark")).toEqual(["/"]);
    expect((await texts(page, ".fault p"))[0]).toContain('cannot parse "/10 18:00" as "-"');
  });

  test("marks no value that the reader has not typed", async () => {
    const page = await playground();
    await field(page, "Layout").fill("2006-01-02");
    expect(await page.locator('[aria-invalid="true"]').count()).toBe(0);
    await page.getByRole("button", { name: "Kitchen" }).click();
    await field(page, "Language").selectOption("zh");
    await field(page, "Layout").fill("Monday");
    expect(await page.locator('[aria-invalid="true"]').count()).toBe(0);
    await field(page, "Value to parse").fill("soon");
    expect(await field(page, "Value to parse").getAttribute("aria-invalid")).toBe("true");
  });

  test("starts in the browser's zone", async () => {
    const page = await playground({}, { timezoneId: "Pacific/Auckland" });
    expect(await field(page, "Your zone").inputValue()).toBe("Pacific/Auckland");
  });

  test("guesses the unit afresh after a sample, but keeps one that the reader chose", async () => {
    const page = await playground();
    await page.getByRole("button", { name: "Where Go wraps" }).click();
    await field(page, "Timestamp or Unix number").fill("1700000000000");
    expect(await texts(page, ".result")).toEqual(["2023-11-14T22:13:20Z"]);
    await field(page, "Unit of a number").selectOption("milliseconds");
    await field(page, "Timestamp or Unix number").fill("1000");
    expect(await texts(page, ".note:has(.result)")).toEqual([
      "1970-01-01T00:00:01ZRead as Unix milliseconds, as chosen.",
    ]);
  });

  test.each([{}, PHONE])("reads a paste from a log, and shows the result beside it (%#)", async (options) => {
    const page = await playground({}, options);
    const input = field(page, "Timestamp or Unix number");
    await input.fill('"2024-03-04T06:06:07+01:00",');
    expect(await texts(page, ".result")).toEqual(["2024-03-04T05:06:07Z"]);
    const [above, below] = [await input.boundingBox(), await page.locator(".result").boundingBox()];
    expect(below.y - above.y - above.height).toBeLessThan(20);
  });

  test("starts afresh at an address that cannot be decoded", async () => {
    const page = await open("/playground.html#layout=%");
    expect(await field(page, "Layout").inputValue()).toBe("Mon, 02 Jan 2006 15:04:05.000 MST");
    expect(new URL(page.url()).hash).toBe("");
  });

  test("shows a timestamp in each form, unit, zone and calendar", async () => {
    const page = await playground({}, { timezoneId: "Europe/Berlin" });
    await field(page, "Timestamp or Unix number").fill("1742515200500");
    expect(await rows(page, "Forms")).toEqual([
      ["ISO 8601", "2025-03-21T00:00:00.5Z"],
      ["RFC 9557", "2025-03-21T01:00:00.5+01:00[Europe/Berlin]"],
      ["HTTP", "Fri, 21 Mar 2025 00:00:00 GMT"],
      ["Postgres", "2025-03-21 01:00:00.5+01"],
    ]);
    expect(await rows(page, "Units")).toEqual([
      ["seconds", "1742515200.5"],
      ["milliseconds", "1742515200500"],
      ["microseconds", "1742515200500000"],
      ["nanoseconds", "1742515200500000000"],
    ]);
    expect(await rows(page, "Zones")).toContainEqual(["Europe/Berlin", "2025-03-21 01:00:00 +01:00 CET"]);
    await page.getByText(/Show the date in \d+ calendars/).click();
    expect(await rows(page, "Calendars")).toContainEqual(["persian", "1 Farvardin 1404 AP"]);
    await page.getByText(/Show all \d+ zones/).click();
    await page.getByText("Every zone").waitFor();
    expect(await rows(page, "Every zone")).toContainEqual(["Asia/Kathmandu", "2025-03-21 05:45:00 +05:45 +0545"]);
  });

  test("formats and parses in the chosen language", async () => {
    const page = await playground({ layout: "Monday, 2. January 2006", value: "Monday, 1. November 2021" });
    await field(page, "Language").selectOption("de");
    expect(await texts(page, "output")).toEqual(["Sonntag, 8. März 2026"]);
    expect(await field(page, "Value to parse").inputValue()).toBe("Montag, 1. November 2021");
    expect(await rows(page, "Parsed")).toContainEqual(["Instant", "2021-11-01T04:00:00Z"]);
    await page.waitForURL(/language=de/);
  });

  test("measures a distance as a Duration, as a span and in words", async () => {
    const page = await playground();
    await page.getByRole("button", { name: "A 23-hour day" }).click();
    await field(page, "Language of the words").selectOption("de");
    expect(await rows(page, "As a Duration")).toContainEqual(["Go", "23h0m0s"]);
    expect(await rows(page, "As a span")).toContainEqual(["ISO 8601", "P1D"]);
    expect(await rows(page, "In words")).toEqual([
      ["Span", "1 Tag"],
      ["Relative", "in 23 Stunden"],
    ]);
    await field(page, "From").fill("1600-01-01");
    expect(await rows(page, "As a Duration")).toContainEqual(["Go", "longer than a Duration's 292 years"]);
  });

  test("draws where a time lies against the ranges", async () => {
    const page = await playground({ stamp: "10000-01-01T00:00:00Z" });
    expect(await texts(page, ".verdict")).toEqual(["overflows int64", "fits", "fits", "fits"]);
    const isOnBar = await page.locator(".track").evaluateAll((tracks) =>
      tracks.map((track) => {
        const [bar, marker] = [...track.children].map((part) => part.getBoundingClientRect());
        return marker.left > bar.left && marker.right < bar.right;
      }),
    );
    expect(isOnBar).toEqual([false, true, true, true]);
    await page.getByRole("button", { name: "Where Go wraps" }).click();
    expect(await texts(page, ".verdict")).toEqual(["overflows int64", "Invalid Date", "wraps around", "fits"]);
  });

  test("keeps its state in the URL", async () => {
    const page = await playground();
    const layout = "2006 & 50% + #é";
    await field(page, "Layout").fill(layout);
    await field(page, "Unit of a number").selectOption("milliseconds");
    await page.waitForURL(/unit=milliseconds/);
    await page.reload();
    expect(await field(page, "Layout").inputValue()).toBe(layout);
    expect(await field(page, "Unit of a number").inputValue()).toBe("milliseconds");

    await page.getByRole("link", { name: "API" }).click();
    await page.getByRole("heading", { name: "API reference", level: 1 }).waitFor();
    await page.goBack();
    expect(await field(page, "Layout").inputValue()).toBe(layout);

    await page.evaluate(() => location.assign("#layout=Monday"));
    await expect.poll(() => texts(page, "output"), PATIENCE).toEqual(["Sunday"]);
  });

  test("keeps markup as text, typed or in a link", async () => {
    const page = await playground({
      layout: `15:04 PM ${MARKUP}`,
      value: MARKUP,
      stamp: MARKUP,
      stampZone: MARKUP,
      distanceLanguage: MARKUP,
    });
    await field(page, "Time").fill(MARKUP);
    await field(page, "From").fill(MARKUP);
    expect(await texts(page, "p.pieces")).toEqual([`15:04 PM ${MARKUP}`]);
    expect(await texts(page, ".fault code")).toEqual([MARKUP, MARKUP, MARKUP, MARKUP]);
    await page.getByRole("button", { name: "Use" }).waitFor();
    expect(await page.locator(".playground :is(img, b)").count()).toBe(0);
  });

  test("works by keyboard, advice included", async () => {
    const page = await playground();
    const tabTo = async (text: string) => {
      const focused = () =>
        page.evaluate(() => (document.activeElement.labels?.[0] ?? document.activeElement).textContent.trim());
      for (let presses = 0; !(await focused()).startsWith(text); presses++) {
        expect(presses, `Tab reaches ${text}`).toBeLessThan(30);
        await page.keyboard.press("Tab");
      }
      expect(await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle)).toBe("solid");
    };
    await tabTo("Layout");
    await page.keyboard.type("%Y-%m-%d");
    expect((await texts(page, ".advice li"))[0]).toContain("strftime");
    await tabTo("Use 2006-01-02");
    await page.keyboard.press("Enter");
    expect(await page.locator(":focus").inputValue()).toBe("2006-01-02");
    expect(await texts(page, "output")).toEqual(["2026-03-08"]);

    for (const label of ["Time", "Zone", "Value to parse", "Timestamp", "Unit", "Your zone", "infinity"]) {
      await tabTo(label);
    }
    await page.keyboard.press("Space");
    expect(await texts(page, ".verdict")).toContain("the infinite future");
    await tabTo("Show all");
    await page.keyboard.press("Enter");
    await page.getByText("Every zone").waitFor();
    for (const label of ["Show the date", "From", "To", "Zone of the calendar", "Language of the words"])
      await tabTo(label);
  });

  test.each([
    {},
    { language: "ru", distanceLanguage: "x".repeat(200) },
    { from: "-9e18", to: "9e18", distanceLanguage: "fi" },
    { layout: `YYYY${"x".repeat(200)}.${"0".repeat(99)}`, value: "y".repeat(200), stamp: "-1e99" },
  ])("fits a phone without scrolling sideways (%#)", async (state) => {
    const page = await playground(state, PHONE);
    await page.getByText("Show all").click();
    await page.getByText("Every zone").waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  });

  test.each(["light", "dark"])("has readable elements in %s mode", async (colorScheme) => {
    const page = await playground({}, { colorScheme });
    const ratios = await contrasts(page, ".card", "output span");
    expect(await page.locator("html.dark").count()).toBe(colorScheme === "dark" ? 1 : 0);
    expect(ratios.length).toBeGreaterThan(9);
    expect(Math.min(...ratios)).toBeGreaterThan(LEAST_CONTRAST);
  });
});

import { fixedZone, Instant } from "@gotime/core";
import { afterEach, describe, expect, test, vi } from "vitest";
import { formatLocale, formatRelative, formatUnits, localeNames } from "../../src/index.ts";
import { cached } from "../../src/intl/formatter-cache.ts";

const EPOCH = Instant.fromUnix(0);

afterEach(() => vi.unstubAllGlobals());

describe.each([
  ["localeNames", (locale) => localeNames(locale)],
  ["formatLocale", (locale) => formatLocale(EPOCH, locale, { dateStyle: "long", zone: fixedZone(0) })],
  ["formatRelative", (locale) => formatRelative(EPOCH, EPOCH, locale)],
  ["formatUnits", (locale) => formatUnits({ days: 2 }, locale)],
])("%s", (_, call) => {
  test("takes what Intl takes for a locale", () => {
    for (const locale of [["tlh", "de"], new Intl.Locale("de"), [new Intl.Locale("de"), "fr"], "DE-de"]) {
      expect(call(locale)).toEqual(call("de"));
    }
    expect(call(undefined)).toEqual(call(new Intl.DateTimeFormat().resolvedOptions().locale));
  });

  test.each([["en US"], [""], ["tlh"], [[]], [["tlh", "!"]], ["de,fr"], [null], [5], [{ zone: fixedZone(0) }]])(
    "refuses the locale %o",
    (locale) => {
      call(["de", "fr"]);
      expect(() => call(locale)).toThrow(/^locale must be a tag that Intl has, such as "de-CH", got /);
    },
  );

  test("says so where there is no Intl, and needs none for what it has made", () => {
    const words = call("fr");
    vi.stubGlobal("Intl", undefined);
    expect(() => call("it")).toThrow("@gotime/locale needs Intl, which this runtime lacks");
    expect(call("fr")).toEqual(words);
  });
});

test("options and lists of locales count by what they hold when they are passed", () => {
  const [locales, options] = [["de"], { month: "long" }];
  const seen = [formatLocale(EPOCH, locales, options), formatUnits({ days: 2 }, locales)];
  options.month = "numeric";
  locales[0] = "fr";
  expect(formatLocale(EPOCH, locales, options)).toBe("1");
  expect(formatLocale(EPOCH, ["de"], { month: "long" })).toBe(seen[0]);
  expect(formatUnits({ years: 2 }, ["de"])).toBe(formatUnits({ years: 2 }, "de"));
});

test("the cache is bounded", () => {
  const make = vi.fn(() => ({}));
  const first = cached(make, "en", { maxUnits: 0 });
  expect(cached(make, "en", { maxUnits: 0 })).toBe(first);
  for (let n = 1; n <= 501; n++) cached(make, "en", { maxUnits: n });
  expect(cached(make, "en", { maxUnits: 0 })).not.toBe(first);
});

test("the cache keeps no long text, no failure, and no option that is meant for something else", () => {
  const make = vi.fn(() => ({}));
  expect(cached(make, "en", { body: "a" })).toBe(cached(make, "en", { body: "b" }));
  expect(make.mock.calls).toEqual([[["en"], {}, undefined]]);
  const longTag = `en-x${"-abc".repeat(100)}`;
  expect(cached(make, longTag, {})).not.toBe(cached(make, longTag, {}));
  const first = cached(make, "en", {});
  for (let n = 0; n <= 501; n++) expect(() => cached(make, `bad_${n}`, {})).toThrow(RangeError);
  expect(cached(make, "en", {})).toBe(first);
});

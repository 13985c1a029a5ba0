import { Instant } from "@gotime/core";
import { formatLocale, localeNames } from "@gotime/locale";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllGlobals());

test("nothing depends on a mocked Intl that formats 0 as now, as @sinonjs/fake-timers 13 and 14 do", () => {
  const now = Date.UTC(2030, 5, 5, 17);
  class DateTimeFormat extends Intl.DateTimeFormat {
    get format() {
      return (date) => super.format(date || now);
    }
    formatToParts(date) {
      return super.formatToParts(date || now);
    }
  }
  vi.stubGlobal("Intl", Object.create(Intl, { DateTimeFormat: { value: DateTimeFormat } }));
  expect(localeNames("en").dayPeriods).toEqual(["AM", "PM"]);
  expect(formatLocale(Instant.fromUnix(0), "de", { dateStyle: "long" })).toBe("1. Januar 1970");
});

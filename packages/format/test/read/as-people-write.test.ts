import * as time from "@gotime/compat-go";
import { gregorian, UTC } from "@gotime/core";
import { ParseError, parse, parseInCalendar } from "@gotime/format";
import { localeNames } from "@gotime/locale";
import { expect, test } from "vitest";

const optionsFor = (locale) => ({ zone: UTC, names: locale && localeNames(locale) });

test.each([
  ["3:04 PM", "5:06\u202fPM", undefined, "0000-01-01T17:06"],
  ["3:04 PM", "5:06\u00a0PM", "en", "0000-01-01T17:06"],
  ["3:04\u202fPM", "5:06 PM", undefined, "0000-01-01T17:06"],
  ["2 Jan 2006", "4 Sept 2024", undefined, "2024-09-04"],
  ["Jan 2, 2006", "Sep. 4, 2024", undefined, "2024-09-04"],
  ["Jan 2, 2006", "July 4, 2024", undefined, "2024-07-04"],
  ["Jan. 2, 2006", "Sept. 4, 2024", undefined, "2024-09-04"],
  ["2 Jan 2006", "4 Sep 2024", "en-GB", "2024-09-04"],
  ["2 Jan 2006", "4 janv 2024", "fr", "2024-01-04"],
  ["2 Jan 2006", "4 FÉV. 2024", "fr", "2024-02-04"],
  ["2 Jan 2006", "4 juil 2024", "fr", "2024-07-04"],
  ["2 Jan. 2006", "4 janv. 2024", "fr", "2024-01-04"],
])("%j reads %j", (layout, text, locale, start) => {
  expect(`${parse(layout, text, optionsFor(locale)).instant}`.slice(0, start.length)).toBe(start);
  expect(parseInCalendar(layout, text, gregorian, optionsFor(locale))).toEqual(parse(layout, text, optionsFor(locale)));
});

test.each([
  ["4 jui 2024", "fr", "could be month 6 or 7"],
  ["31 Sept 2024", undefined, "day out of range"],
  ["4 Marc 2024", undefined, "cannot parse"],
])("%j is refused", (text, locale, message) => {
  expect(() => parse("2 Jan 2006", text, optionsFor(locale))).toThrow(ParseError);
  expect(() => parse("2 Jan 2006", text, optionsFor(locale))).toThrow(message);
});

test.each([
  [() => time.Parse("3:04 PM", "5:06\u202fPM"), /U\+202F/],
  [() => time.Parse("3:04 PM", "5:06\u00a0PM"), /U\+00A0/],
  [() => time.Parse("2 Jan 2006", "4 Sept 2024"), /shorten "Sept"/],
  [() => time.ParseDuration("5h 3m"), /no spaces/],
])("compat-go refuses as Go does, and explains: %s", (call, hint) => {
  expect(call).toThrow(expect.objectContaining({ hint: expect.stringMatching(hint) }));
});

import * as formats from "@gotime/format";
import { checkLayout } from "@gotime/format";
import { describe, expect, test } from "vitest";

describe("checkLayout", () => {
  test.each([
    ["YYYY-MM-DD", "2006-01-02", /letter patterns/],
    ["yyyy-MM-dd'T'HH:mm:ss.SSSXXX", "2006-01-02T15:04:05.000Z07:00", /letter patterns/],
    ["YYYY-MM-DDTHH:mm:ssZ", "2006-01-02T15:04:05Z07:00", /letter patterns/],
    ["YYYYMMDD", "20060102", /letter patterns/],
    ["yyyy-mm-dd", "2006-01-02", /letter patterns/],
    ["dd/mm/yyyy", "02/01/2006", /letter patterns/],
    ["HH:MM:SS", "15:04:05", /letter patterns/],
    ["dddd, MMMM D YYYY h:mm A", "Monday, January 2 2006 3:04 PM", /letter patterns/],
    ["%Y-%m-%d", "2006-01-02", /strftime/],
    ["%a %-d %b %Y %H:%M:%S.%f %z", "Mon 2 Jan 2006 15:04:05.000000 -0700", /strftime/],
    ["2020-01-02", "2006-01-02", /reference date/],
    ["2006-01-01", "2006-01-02", /reference date/],
    ["20231225", "20060102", /reference date/],
    ["12/25/2023", "01/02/2006", /reference date/],
    ["25/12/2023", "02/01/2006", /reference date/],
    ["Tue, 10 Nov 2009", "Mon, 02 Jan 2006", /reference date/],
    ["December 25, 2023", "January 02, 2006", /reference date/],
    ["2006-02-01", "2006-01-02", /swapped/],
    ["20060201", "20060102", /swapped/],
    ["03:04", "15:04", /12-hour/],
    ["2006-01-02 3:04:05", "2006-01-02 15:04:05", /12-hour/],
    ["15:04 PM", "03:04 PM", /24-hour/],
    ["15:05:04", "15:04:05", /reference time/],
    ["15:01", "15:04", /reference time/],
    ["3:04 AM", "3:04 PM", /reference time/],
    ["15:04:05.123", "15:04:05.000", /reference time/],
    ["15:04:05+07:00", "15:04:05-07:00", /reference zone/],
    ["15:04:05 +0000", "15:04:05 -0700", /reference zone/],
    ["15:04 EST", "15:04 MST", /reference zone/],
    ["15:04:05:000", "15:04:05.000", /bare 000/],
    ["15:04:05 000000 MST", "15:04:05.000000 MST", /bare 000/],
    ["20060102150405000", "20060102150405.000", /bare 000/],
    ["150405_999", "150405.999", /bare 000/],
    ["000", ".000", /bare 000/],
    ["20060102-15:4:5:000", "20060102-15:4:5.000", /bare 000/],
    ["RFC3339", formats.RFC3339, /RFC3339 is a constant's name/],
    ["rfc-3339", formats.RFC3339, /RFC3339 is a constant's name/],
    ["time.RFC1123", formats.RFC1123, /RFC1123 is a constant's name/],
    ["DateOnly", formats.DateOnly, /constant's name/],
    ["2006-01-02 15:04 UTC", "2006-01-02 15:04 MST", /copied as it stands/],
    ["2 Jan 2006 3:04PM GMT", "2 Jan 2006 3:04PM MST", /copied as it stands/],
    ["2006-01-02T15:04:05.000Z", "2006-01-02T15:04:05.000Z07:00", /bare Z/],
  ])("%s was meant as %s", (layout, suggestion, message) => {
    expect(checkLayout(layout)).toEqual([{ message: expect.stringMatching(message), suggestion }]);
    expect(checkLayout(suggestion)).toEqual([]);
  });

  test.each([
    ["_1 _2", /no month padded with a space/],
    ["Jan _2 _3:04PM", /no hour padded with a space/],
    ["ISO8601", /a standard's name/],
    ["2006-01-02:000", /bare 000/],
  ])("%s has no layout to suggest", (layout, message) => {
    expect(checkLayout(layout)).toEqual([{ message: expect.stringMatching(message), suggestion: "" }]);
  });

  test("names each slip, and suggests one layout with all of them mended", () => {
    const slips = checkLayout("2023-12-25T13:45:00+02:00");
    expect(slips.map((slip) => slip.suggestion)).toEqual(Array(3).fill("2006-01-02T15:04:05-07:00"));
    expect(new Set(slips.map((slip) => slip.message)).size).toBe(3);
  });

  test.each([
    ...Object.values(formats).filter((value) => typeof value === "string"),
    "",
    "02/01/2006",
    "2.1.2006",
    "02/Jan/2006:15:04:05 -0700",
    "Mon, 02 Jan 2006 15:04:05 GMT",
    "20060102150405",
    "2006_1_02_15_04",
    "2006年01月02日_15时04分",
    "2006-01-02-_15:04",
    "15:04 UTC-07:00",
    "20060102T000000",
    "20060102000000",
    "15:04:05,000",
    "2006-002",
    "04:05",
    "Jan 06",
    "15h04 Jan 2",
    "15-04-05-2006",
    "2006-01-02 15 Jan",
    "02-01-2006-15-04",
    "2006-01-02 am Montag",
    "ADD 2006-01-02 15:04",
    "15:04:05 -07:00:00",
    "Added on January 2 at 3pm, as a 2006 summary",
    "constructor __proto__",
    "Q i j",
  ])("finds nothing in %j", (layout) => {
    expect(checkLayout(layout)).toEqual([]);
  });

  test("takes a layout at the limit whose suggestion is longer", () => {
    expect(checkLayout("%F ".repeat(21_000))[0].suggestion).toBe("2006-01-02 ".repeat(21_000));
  });
});

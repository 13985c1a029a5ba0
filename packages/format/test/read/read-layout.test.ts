// Each result and error here is the one that Go gives.

import { UTC } from "@gotime/core";
import { parse } from "@gotime/format";
import { expect, test } from "vitest";

const read = (layout, text) => `${parse(layout, text, { zone: UTC }).instant}`;

test.each([
  ["2006 002 02", "2018 032 01", "2018-02-01T00:00:00Z"],
  ["06", "+5", "2005-01-01T00:00:00Z"],
  ["06", "-5", "1995-01-01T00:00:00Z"],
  ["05.000", "05.+12", "0000-01-01T00:00:05.012Z"],
  ["05.0", "05.1", "0000-01-01T00:00:05.1Z"],
  ["05.9 05.9", "05.5 05.0", "0000-01-01T00:00:05Z"],
])("the layout %j reads %j as %s", (layout, text, iso) => {
  expect(read(layout, text)).toBe(iso);
});

test.each([
  ["2006-01-02", "2018-01-00", ": day out of range"],
  ["Jan _2", "Jan  0", ": day out of range"],
  ["2006-01-02 15:04:05", "2018-01-00 00:00:00", ": day out of range"],
  ["2006-01-02 15:04:05", "2018-00-01 00:00:00", ": month out of range"],
  ["2006 002", "2018 000", ": day-of-year out of range"],
  ["2006 002 02", "2018 032 02", ": day-of-year does not match day"],
  ["15:04", "24:00", ": hour out of range"],
  ["15:04", "23:60", ": minute out of range"],
  ["05.000", "05.-12", ": fractional second out of range"],
  ["-07:00:00", "+00:00:61", ": time zone offset second out of range"],
  ["02", "1", 'cannot parse "1" as "02"'],
  ["_2", "  1", 'cannot parse "  1" as "_2"'],
  ["Jan", "Xan", 'cannot parse "Xan" as "Jan"'],
  ["05.000", "05:123", 'cannot parse ":123" as ".000"'],
  ["MST", "ABCDTX", 'cannot parse "ABCDTX" as "MST"'],
  ["05", "05.", 'extra text: "."'],
  ["15", "011", 'extra text: "1"'],
  ["002", "0011", 'extra text: "1"'],
])("the layout %j refuses %j", (layout, text, reason) => {
  expect(() => read(layout, text)).toThrow(reason);
});

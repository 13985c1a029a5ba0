import { gregorian, Instant } from "@gotime/core";
import {
  format,
  formatTimestamp,
  formatUnix,
  fromProtoTimestamp,
  parse,
  parseInCalendar,
  parseTimestamp,
  parseUnix,
  RFC3339,
  toProtoTimestamp,
} from "@gotime/format";
import { INTEGER, OPTIONS, refusesWrongPolicies, refusesWrongTypes } from "../../core/test/wrong-types.ts";

const t = Instant.fromUnix(0);
const text = "2020-01-02T03:04:05Z";

refusesWrongTypes([
  ["instant", "Instant", (x) => format(x, RFC3339)],
  ["layout", "string", (x) => format(t, x)],
  ["calendar", "Calendar undefined", (calendar) => format(t, RFC3339, { calendar })],
  ["layout", "string", (x) => parse(x, text)],
  ["text", "string", (x) => parse(RFC3339, x)],
  ["layout", "string", (x) => parseInCalendar(x, text, gregorian)],
  ["text", "string", (x) => parseInCalendar(RFC3339, x, gregorian)],
  ["calendar", "Calendar", (x) => parseInCalendar(RFC3339, text, x)],
  ["options", OPTIONS, (x) => parseInCalendar(RFC3339, text, gregorian, x)],
  ["text", "string", (x) => parseTimestamp(x)],
  ["overflow", "function undefined", (overflow) => parseTimestamp(text, { overflow })],
  ["loadZone", "function undefined", (loadZone) => parseTimestamp(text, { loadZone })],
  ["disambiguation", "string undefined", (disambiguation) => parse(RFC3339, text, { disambiguation })],
  ...[(x) => format(t, RFC3339, x), (x) => parse(RFC3339, text, x), (x) => parseTimestamp(text, x)].flatMap((call) => [
    ["options", OPTIONS, call],
    ["zone", "Zone undefined", (zone) => call({ zone })],
  ]),
  ["instant", "Instant", (x) => formatTimestamp(x, "http")],
  ["style", "string", (x) => formatTimestamp(t, x)],
  ["options", OPTIONS, (x) => formatTimestamp(t, "postgres", x)],
  ["instant", "Instant", (x) => formatUnix(x)],
  ["unit", "string undefined", (x) => formatUnix(t, x)],
  ["text", "string", (x) => parseUnix(x)],
  ["unit", "string undefined", (x) => parseUnix("1", x)],
  ["instant", "Instant", (x) => toProtoTimestamp(x)],
  ["message", "object bare", (x) => fromProtoTimestamp(x)],
  ["nanos", `${INTEGER} null undefined`, (nanos) => fromProtoTimestamp({ seconds: 0, nanos })],
]);

refusesWrongPolicies([(x) => parseUnix("1e30", "seconds", x), (x) => toProtoTimestamp(Instant.MAX, x)]);

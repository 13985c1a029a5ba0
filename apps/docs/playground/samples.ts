import { Instant } from "@gotime/core";
import { DateTime, Kitchen, RFC1123Z, RFC3339Nano } from "@gotime/format";
import type { State } from "./state.ts";

/** Buttons that fill the fields in, by their labels. */
export type Samples = Record<string, () => Partial<State>>;

export const LAYOUT_SAMPLES: Samples = {
  RFC3339Nano: () => ({ layout: RFC3339Nano, value: "2009-11-10T23:00:00.5+05:30", language: "en" }),
  RFC1123Z: () => ({ layout: RFC1123Z, value: "Tue, 10 Nov 2009 23:00:00 +0100", language: "en" }),
  DateTime: () => ({ layout: DateTime, value: "2009-11-10 23:00:00", language: "en" }),
  Kitchen: () => ({ layout: Kitchen, value: "11:00PM", language: "en" }),
  "In Russian": () => ({ layout: "Monday, 2 January 2006", value: "понедельник, 1 ноября 2021", language: "ru" }),
  "Moment's tokens": () => ({ layout: "YYYY-MM-DD HH:mm", value: "2009-11-10 23:00", language: "en" }),
};

export const TIMESTAMP_SAMPLES: Samples = {
  Now: () => ({ stamp: Instant.now().toString(), unit: "" }),
  "Go's zero Time": () => ({ stamp: "0001-01-01 00:00:00 +0000 UTC", unit: "" }),
  "A mail's date": () => ({ stamp: "Thu, 4 Jan 2018 17:53:36 EST", unit: "" }),
  "Past UnixNano": () => ({ stamp: "2262-04-11T23:47:16.854775808Z", unit: "" }),
  "Where Go wraps": () => ({ stamp: "9223371974719179008", unit: "seconds" }),
  infinity: () => ({ stamp: "infinity", unit: "" }),
};

export const DISTANCE_SAMPLES: Samples = {
  "A 23-hour day": () => ({ from: "2026-03-07 12:00", to: "2026-03-08 12:00", distanceZone: "America/New_York" }),
  "An age": () => ({ from: "2005-03-01", to: "2024-02-29" }),
  "Back to 1970": () => ({ from: Instant.now().toString(), to: "0" }),
  "Past a Duration": () => ({ from: "1582-10-15", to: "2026-10-15" }),
};

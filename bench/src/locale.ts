// Prints what each function of @gotime/locale costs beside an Intl formatter made beforehand, and fails past the target.

import { persian } from "@gotime/calendars";
import { type Calendar, Instant } from "@gotime/core";
import { Duration } from "@gotime/duration";
import { formatLocale, formatRelative, formatUnits, type LocaleOptions } from "@gotime/locale";
import { loadZone } from "@gotime/zones";
import { measure } from "./loop.ts";
import { figure, ratioWithin, table } from "./report.ts";

const MOST_TIMES_INTL = 1.5;
const ROUNDS = 5;
const INPUTS = 1000;
const LOCALE = "de";
const NOW = 1_720_000_000;

type Job = [name: string, ours: (index: number) => string, intl: (index: number) => string];

const zone = loadZone("Europe/Berlin");
/** From seconds to about a year before `NOW`. */
const ages = Array.from({ length: INPUTS }, (_, index) => Math.ceil(1.0174 ** index) + index);
const instants = ages.map((age) => Instant.fromUnix(NOW - age));
const lengths = ages.map((age) => Duration.seconds(3660 + (age % 20) * 3660));
const now = Instant.fromUnix(NOW);

function dateJob(options: Pick<LocaleOptions, "dateStyle" | "timeStyle">, calendar?: Calendar): Job {
  const intl = new Intl.DateTimeFormat(LOCALE, { ...options, calendar: calendar?.id, timeZone: zone.name });
  const ours = { ...options, calendar, zone };
  return [
    `formatLocale, ${Object.values(options).join(" and ")}, ${calendar?.id ?? "gregory"}`,
    (index) => formatLocale(instants[index] as Instant, LOCALE, ours),
    (index) => intl.format((NOW - (ages[index] as number)) * 1000),
  ];
}

function relativeJob(): Job {
  const intl = new Intl.RelativeTimeFormat(LOCALE, { numeric: "auto" });
  return [
    "formatRelative",
    (index) => formatRelative(instants[index] as Instant, now, LOCALE, { zone }),
    (index) => intl.format(-1 - ((ages[index] as number) % 23), "hour"),
  ];
}

/** Node 20 has no `Intl.DurationFormat`, so the formatters are those that it is specified by. */
function unitsJob(): Job {
  const unit = (unit: string) => new Intl.NumberFormat(LOCALE, { style: "unit", unit, unitDisplay: "long" });
  const [hours, minutes] = [unit("hour"), unit("minute")];
  const list = new Intl.ListFormat(LOCALE, { type: "unit" });
  return [
    "formatUnits",
    (index) => formatUnits(lengths[index] as Duration, LOCALE),
    (index) => {
      const count = 1 + ((ages[index] as number) % 20);
      return list.format([hours.format(count), minutes.format(count)]);
    },
  ];
}

const jobs = [
  dateJob({ dateStyle: "short" }),
  dateJob({ dateStyle: "medium", timeStyle: "short" }),
  dateJob({ dateStyle: "full", timeStyle: "full" }),
  dateJob({ dateStyle: "long" }, persian),
  relativeJob(),
  unitsJob(),
];

console.log(`Node ${process.versions.node}. Nanoseconds a call.\n`);
table(
  ["job", "gotime", "Intl", "ratio"],
  jobs.map(([name, ourCall, intlCall]) => {
    let [ours, intl] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      ours = Math.min(ours, measure(ourCall, INPUTS));
      intl = Math.min(intl, measure(intlCall, INPUTS));
    }
    return [name, figure(ours), figure(intl), ratioWithin(ours / intl, MOST_TIMES_INTL)];
  }),
);

import { choices } from "./kinds/kinds.ts";

/** What each snippet can name. */
export const LINT_PRELUDE = `import * as time from "@gotime/compat-go";
import { Instant } from "@gotime/core";
import { format, parse } from "@gotime/format";
import { buddhist } from "@gotime/calendars";
import type { CivilDate, TimeOfDay } from "@gotime/civil";
import { Temporal } from "@js-temporal/polyfill";
declare const t: time.Time, u: time.Time, d: time.Duration, i: Instant, j: Instant, timer: time.Timer;
declare const work: Promise<number>, times: time.Time[], c: time.Chan<number>, loc: time.Location;
declare const date: CivilDate, clock: TimeOfDay, plain: Temporal.PlainTime, maybe: time.Time | undefined;
`;

/** For each rule, code that it reports and code that it lets through. */
export const LINT_SNIPPETS: Record<string, string[]> = {
  "no-coercion": choices("t < u; | i >= j; | Number(d); | +t; | times.sort(); | t.Before(u); | String(d); | 1 < 2;"),
  "no-identity-comparison": choices(`t === u; | i !== j; | d === time.Second; | times.includes(t); | t.Equal(u);
    t === undefined;`),
  "no-layout-slip": choices(`t.Format("2006-02-01"); | format(i, "dd/MM"); | time.Parse("2024-03-04", "");
    t.Format(time.RFC3339); | format(i, "2006-01-02 15:04");`),
  "no-lost-receive": choices(`await Promise.race([timer.C, work]); | await Promise.any([timer.C.Recv(), work]);
    await timer.C; | await time.Select({ late: timer.C, work });`),
  "no-unused-result": choices("t.Add(d); | d.Abs(); | time.Sleep(d); | timer.Stop(); | const later = t.Add(d);"),
  "no-ignored-calendar":
    choices(`const options = { zone: undefined, calendar: buddhist }; parse("2006", "2567", options);
    parse("2006", "2024", {});`),
  "no-location-identity": choices('loc === time.LoadLocation("Asia/Tokyo"); | loc === time.UTC;'),
  "no-lost-cancel": choices(`const [ctx] = time.WithTimeout(undefined, d);
    const [ctx, cancel] = time.WithTimeout(undefined, d); cancel();`),
  "no-returned-channel": choices("async () => { return timer.C; }; | () => timer.C;"),
  "no-temporal-misread": choices("Temporal.PlainTime.from(clock); | Temporal.PlainDate.from(date);"),
  "no-temporal-spread": choices("({ ...date, ...plain }); | ({ ...date, ...clock });"),
  "no-truthy-receive": choices("if (await c.Recv()) {} | if (c.TryRecv()) {}"),
  "no-truthy-time": choices("!t; | !maybe; | t.IsZero();"),
};

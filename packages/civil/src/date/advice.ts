import type { ValueKind } from "@gotime/core/internal/arguments";

/** How to get a value of the class `name`, whose `from` takes `source`, from each other kind of value. */
export function adviceFor(name: string, source: string): ValueKind["advice"] {
  return {
    Instant: `${name}.at(instant, { zone })`,
    Date: `${name}.at(Instant.fromDate(date), { zone })`,
    "time.Time": `${name}.at(time.ToInstant(t), { zone })`,
    "Temporal.Instant": `${name}.at(fromTemporalInstant(value), { zone })`,
    number: `${name}.at(Instant.fromUnixMilli(n), { zone })`,
    clone: `send it as text, or use ${name}.from()`,
    otherwise: `${name}.from() with ${source}`,
  };
}

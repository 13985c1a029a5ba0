import { checkChoice, checkRange, fractionText, pad } from "@gotime/core/internal";
import { MINUTES_PER_HOUR, SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";
import { Duration, formatIsoDuration } from "@gotime/duration";
import { magnitude, roughNanos } from "@gotime/duration/internal";
import { checkSpan, type Span } from "../spans/span.ts";

/**
 * A span as ISO 8601 text, or as Postgres writes an interval. A part left out is zero, and `parseSpan` reads both back.
 *
 * In ISO 8601 a span that is negative throughout has one sign in front, as Temporal writes it; a mixed one has a minus
 * on each negative part, as Java and Postgres do. Postgres reads only its own style whatever the signs, and rounds the
 * time to microseconds.
 *
 * @example
 * formatSpan({ months: -1, days: -3 }); // "-P1M3D"
 * formatSpan({ days: 1, time: Duration.minutes(-90) }); // "P1DT-1H-30M"
 * formatSpan({ days: 1, time: Duration.minutes(-90) }, "postgres"); // "1 day -01:30:00"
 */
export function formatSpan(span: Partial<Span>, style: "iso" | "postgres" = "iso"): string {
  checkSpan(span);
  checkChoice("style", style, ["iso", "postgres"]);
  const { years = 0, months = 0, days = 0, time = Duration.ZERO } = span;
  const whole = { years: count("years", years), months: count("months", months), days: count("days", days), time };
  return style === "iso" ? isoText(whole) : postgresText(whole);
}

function count(name: string, value: number): number {
  return checkRange(name, value, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
}

function isoText({ years, months, days, time }: Span): string {
  const nanos = roughNanos(time);
  const date = (years ? `${years}Y` : "") + (months ? `${months}M` : "") + (days ? `${days}D` : "");
  if (date === "") return formatIsoDuration(time);
  const clock = nanos === 0 ? "" : formatIsoDuration(time).replace(/^-?P/, "");
  if (Math.max(years, months, days, nanos) <= 0) return `-P${date.replaceAll("-", "")}${clock}`;
  return `P${date}${nanos < 0 ? clock.replace(/[\d.]+/g, "-$&") : clock}`;
}

/** The part after a negative one has a plus: under SQL's interval style, a lone minus in front would cover them all. */
function postgresText({ years, months, days, time }: Span): string {
  const parts: string[] = [];
  const append = (part: string): void => {
    parts.push(parts.at(-1)?.startsWith("-") && !part.startsWith("-") ? `+${part}` : part);
  };
  for (const [unit, value] of Object.entries({ year: years, mon: months, day: days })) {
    if (value !== 0) append(`${value} ${unit}${value === 1 ? "" : "s"}`);
  }
  if (parts.length === 0 || roughNanos(time) !== 0) append(clockText(time));
  return parts.join(" ");
}

function clockText(time: Duration): string {
  const { wholeSeconds: seconds, nanos } = magnitude(time);
  const hours = Math.floor(seconds / SECONDS_PER_HOUR);
  const minutes = Math.floor(seconds / SECONDS_PER_MINUTE) % MINUTES_PER_HOUR;
  const sign = time.wholeSeconds < 0 ? "-" : "";
  return `${sign}${pad(hours)}:${pad(minutes)}:${pad(seconds % SECONDS_PER_MINUTE)}${fractionText(nanos)}`;
}

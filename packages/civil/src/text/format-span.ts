import type { Integer } from "@gotime/core";
import { checkChoice, checkRange, readSpan } from "@gotime/core/internal/arguments";
import { clockText } from "@gotime/core/internal/encoding";
import { DAYS_PER_WEEK } from "@gotime/core/units";
import { type Duration, formatIsoDuration } from "@gotime/duration";
import { durationOf, elapsedOfSpan, magnitude, roughNanos } from "@gotime/duration/internal";
import type { Span, SpanLike } from "../spans/span.ts";

/**
 * A span as ISO 8601 text, or as Postgres writes an interval. A part left out is zero, weeks become days, and `parseSpan` reads both back.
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
export function formatSpan(span: SpanLike, style: "iso" | "postgres" = "iso"): string {
  const parts = readSpan(span, true);
  const { years, months, weeks, days } = parts;
  checkChoice("style", style, ["iso", "postgres"]);
  const allDays = count("weeks", weeks) * DAYS_PER_WEEK + count("days", days);
  const whole = {
    years: count("years", years),
    months: count("months", months),
    days: count("days", allDays),
    time: durationOf(elapsedOfSpan(parts)),
  };
  return style === "iso" ? isoSpanText(whole) : intervalText(whole);
}

function count(name: string, value: Integer): number {
  return checkRange(name, value, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
}

function isoSpanText({ years, months, days, time }: Span): string {
  const nanos = roughNanos(time);
  const date = (years ? `${years}Y` : "") + (months ? `${months}M` : "") + (days ? `${days}D` : "");
  if (date === "") return formatIsoDuration(time);
  const clock = nanos === 0 ? "" : formatIsoDuration(time).replace(/^-?P/, "");
  if (Math.max(years, months, days, nanos) <= 0) return `-P${date.replaceAll("-", "")}${clock}`;
  return `P${date}${nanos < 0 ? clock.replace(/[\d.]+/g, "-$&") : clock}`;
}

/** The part after a negative one has a plus: under SQL's interval style, a lone minus in front would cover them all. */
function intervalText({ years, months, days, time }: Span): string {
  const parts: string[] = [];
  const append = (part: string): void => {
    parts.push(parts.at(-1)?.startsWith("-") && !part.startsWith("-") ? `+${part}` : part);
  };
  for (const [unit, value] of Object.entries({ year: years, mon: months, day: days })) {
    if (value !== 0) append(`${value} ${unit}${value === 1 ? "" : "s"}`);
  }
  if (parts.length === 0 || roughNanos(time) !== 0) append(signedClockText(time));
  return parts.join(" ");
}

function signedClockText(time: Duration): string {
  const { wholeSeconds, extraNanos: nanos } = magnitude(time);
  return (time.wholeSeconds < 0 ? "-" : "") + clockText(wholeSeconds, nanos);
}

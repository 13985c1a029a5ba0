import { formatSpan, type Span, spanBetween } from "@gotime/civil";
import { UTC } from "@gotime/core";
import { between, type Duration, formatLongDuration } from "@gotime/duration";
import { formatRelative, formatUnits } from "@gotime/locale";
import type { Fault } from "./attempt.ts";
import { readNames } from "./languages.ts";
import { readTime, readZone } from "./read-time.ts";
import { type Row, rowOf } from "./rows.ts";
import type { State } from "./state.ts";

/** What the distance part of the page shows. */
export interface DistanceView {
  faults: { from?: Fault; to?: Fault; zone?: Fault; language?: Fault };
  notes: { from?: string; to?: string };
  found?: { duration: Row[]; span: Row[]; words: Row[] };
}

const TOO_LONG = "longer than a Duration's 292 years";
const ENDLESS = "none to or from a bound";

export function distanceView(state: State): DistanceView {
  const { distanceLanguage: language } = state;
  const { value: zone, fault: zoneFault } = readZone(state.distanceZone);
  const { value: from, fault: fromFault } = readTime(state.from, zone ?? UTC);
  const { value: to, fault: toFault } = readTime(state.to, zone ?? UTC);
  const faults = { from: fromFault, to: toFault, zone: zoneFault, language: readNames(language).fault };
  const notes = { from: from?.note, to: to?.note };
  if (!zone || !from || !to || faults.language) return { faults, notes };

  const duration = (): Duration => between(from.instant, to.instant);
  const span = (): Span => spanBetween(from.instant, to.instant, { zone });
  const endless = from.instant.isFinite && to.instant.isFinite ? undefined : ENDLESS;
  return {
    faults,
    notes,
    found: {
      duration: [
        rowOf("Go", () => duration().toString(), endless ?? TOO_LONG),
        rowOf("With days", () => formatLongDuration(duration()), endless ?? TOO_LONG),
      ],
      span: [
        rowOf("ISO 8601", () => formatSpan(span()), endless),
        rowOf("Postgres", () => formatSpan(span(), "postgres"), endless),
      ],
      words: [
        rowOf("Span", () => formatUnits(span(), language), endless),
        rowOf("Relative", () => formatRelative(to.instant, from.instant, language, { zone }), endless),
      ],
    },
  };
}

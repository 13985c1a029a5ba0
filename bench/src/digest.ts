import * as time from "@gotime/compat-go";
import { Instant } from "@gotime/core";
import { Duration } from "@gotime/duration";
import { type JobName, type Task, task } from "./jobs.ts";

/** A result of gotime in the form that all libraries share: times and durations in milliseconds. */
export function digest(result: unknown): unknown {
  if (result instanceof time.Time) return Number(result.UnixMilli());
  if (result instanceof time.Duration) return Number(result.Milliseconds());
  if (result instanceof Instant) return Number(result.unixMilli);
  if (result instanceof Duration) return Math.trunc(result.toMilliseconds());
  if (result instanceof Date) return result.getTime();
  if (result instanceof Uint8Array || Array.isArray(result)) return `[${result.join(" ")}]`;
  return typeof result === "bigint" ? `${result}` : result;
}

/** The tasks of functions whose results `digest` knows. */
export function tasksOf(runs: Partial<Record<JobName, (index: number) => unknown>>): Partial<Record<JobName, Task>> {
  return Object.fromEntries(Object.entries(runs).map(([job, run]) => [job, task(run, digest)]));
}

/** For a job that reads the clock, whose results no two libraries share. */
export function unchecked(): null {
  return null;
}

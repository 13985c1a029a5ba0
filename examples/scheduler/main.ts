// Runs two jobs for a second, and says when a daily one would run.

import * as time from "@gotime/compat-go";
import { daily, every, type Job, runJobs } from "./scheduler.ts";

function job(name: string, millis: number): Job {
  return {
    schedule: every(time.Millisecond.Mul(millis)),
    run: (due) => console.log(due.Format("15:04:05.000"), name),
  };
}

const [done, cancel] = time.WithTimeout(undefined, time.Second);
await runJobs([job("poll", 250), job("flush", 400)], done, console.error).finally(cancel);

const backup = daily(4, 30, time.LoadLocation("Europe/Berlin"));
console.log(`The next backup is on ${backup(time.Now()).Format(time.RFC1123)}.`);

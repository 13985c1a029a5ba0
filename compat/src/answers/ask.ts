import { fork } from "node:child_process";
import { builtPackagesOf } from "../../../bench/src/commit-build.ts";
import { apiReportsOf, apiReportsOfToday, hashOfRelease } from "../history.ts";
import type { Answers, Call, Questions } from "./questions.ts";

/** The answers must not depend on the machine's settings. */
const ENVIRONMENT = { ...process.env, TZ: "America/New_York", LC_ALL: "en_US.UTF-8", ZONEINFO: undefined };

export function askRelease(release: string, calls: Call[]): Promise<Answers> {
  return ask({ packages: builtPackagesOf(hashOfRelease(release)), calls, apiReports: apiReportsOf(release) });
}

/** Asks the working tree as if it were a release, which tries the calls that no release can answer yet. */
export function askNextRelease(today: string, calls: Call[]): Promise<Answers> {
  return ask({ packages: today, calls, apiReports: apiReportsOfToday() });
}

/** Each build gets a process, since copies of gotime in one process share their clock and their `Local`. */
export function ask(questions: Questions): Promise<Answers> {
  const child = fork(new URL("answer.ts", import.meta.url), { env: ENVIRONMENT });
  child.send(questions);
  return new Promise((resolve, reject) => {
    child.once("message", (answers) => resolve(answers as Answers));
    child.once("error", reject);
    child.once("close", (code) => reject(new Error(`the process for ${questions.packages} ended with ${code}`)));
  });
}

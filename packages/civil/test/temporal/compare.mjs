// Run by a Node that has Temporal: asks the built packages and Temporal about one calendar, and prints a tally as JSON.

import * as calendars from "@gotime/calendars";
import { gregorian } from "@gotime/core";
import { civilQuestions, seriesQuestions } from "./everyday-questions.mjs";
import { inputsFor } from "./inputs.mjs";
import { dateQuestions, zonedQuestions } from "./questions.mjs";

const SHOWN_DIFFERENCES = 3;

const [id, count, seed, subject = "spans"] = process.argv.slice(2);
// ISO 8601 stands for the default, which has paths of its own.
const calendar = [gregorian, ...Object.values(calendars)].find((calendar) => calendar.id === id);
const inputs = inputsFor(id, Number(seed));
const SUBJECTS = {
  spans: id === "julian" ? [dateQuestions] : [dateQuestions, zonedQuestions],
  series: [seriesQuestions],
  civil: [civilQuestions],
};
const questions = SUBJECTS[subject].flatMap((questionsFor) => Object.entries(questionsFor(inputs, calendar)));

const tally = { asked: 0, excused: {}, differences: {} };
for (; tally.asked < Number(count); tally.asked++) {
  const [name, ask] = questions[tally.asked % questions.length];
  const { input, expected, actual, excuse } = ask();
  if (excuse !== undefined) tally.excused[excuse] = (tally.excused[excuse] ?? 0) + 1;
  if (actual === expected) continue;
  tally.differences[name] ??= { count: 0, first: [] };
  if (tally.differences[name].count++ < SHOWN_DIFFERENCES) {
    tally.differences[name].first.push(`${input()}: expected ${expected}, got ${actual}`);
  }
}
console.log(JSON.stringify(tally));

// Evaluates the text of values and calls, in a program that Node 26 runs on the built packages.
// The program's argument is the polyfill to import. With none, Temporal is the runtime's.

import { DECLARATIONS, MODULES, OUR_VALUES, TEMPORAL_VALUES } from "./values.ts";

const implementation = process.argv[2] ? await import(process.argv[2]) : globalThis;
export const scope = { Temporal: implementation.Temporal, TemporalIntl: implementation.Intl };
for (const [name, specifier] of Object.entries(MODULES)) scope[name] = await import(specifier);

const valueNames = Object.keys({ ...OUR_VALUES, ...TEMPORAL_VALUES });
const evaluate = (body) => new Function(...Object.keys(scope), body)(...Object.values(scope));
Object.assign(scope, evaluate(`${DECLARATIONS} return { ${valueNames} };`));

const made = new Map();
export function make(code) {
  if (!made.has(code)) made.set(code, evaluate(`return ${code};`));
  return made.get(code);
}

/** All that a result says, as text. */
export function show(value) {
  if (typeof value !== "object" || value === null) return String(value);
  if (Symbol.iterator in value) return `[${Iterator.from(value).take(50).map(show).toArray()}]`;
  if (value.toString !== Object.prototype.toString) return String(value);
  return `{${Object.entries(value).map(([key, part]) => `${key}: ${show(part)}`)}}`;
}

// Making one of Intl's formatters takes as long as fifty calls of it, so each is kept.

import { isWorthKeeping, ownCopy } from "@gotime/core/internal/arguments";
import { readLocale } from "./read-locale.ts";

const CAPACITY = 500;
const MAX_KEY_PARTS = 64;

/** The options that can change what a formatter writes. Any other key is meant for something else. */
// biome-ignore format: one subject a line
const OPTION_NAMES: ReadonlySet<string> = /* @__PURE__ */ new Set([
  "calendar", "localeMatcher", "formatMatcher", "numberingSystem", "hour12", "hourCycle",
  "dateStyle", "weekday", "era", "year", "month", "day",
  "timeStyle", "dayPeriod", "hour", "minute", "second", "fractionalSecondDigits", "timeZoneName",
  "style", "numeric", "maxUnits",
]);

/** A step for each part of a key. To join the parts into a string would cost as much as the formatting. */
type Tree = Map<unknown, unknown>;

const root: Tree = /* @__PURE__ */ new Map();
let size = 0;
const END_OF_LOCALES = /* @__PURE__ */ Symbol();
const MADE = /* @__PURE__ */ Symbol();

/** What `make` gives for these arguments. It sees only the options that are listed above. A full cache starts afresh. */
export function cached<Options extends object, Made>(
  make: (locale: Intl.LocalesArgument, options: Options, zoneName?: string) => Made,
  locale: Intl.LocalesArgument,
  options: Options,
  zoneName?: string,
): Made {
  const key: unknown[] = [make, zoneName];
  if (Array.isArray(locale)) for (const tag of locale) key.push(`${tag}`);
  else key.push(locale instanceof Object ? `${locale}` : locale);
  key.push(END_OF_LOCALES);
  for (const name of Object.keys(options)) if (OPTION_NAMES.has(name)) key.push(name, options[name as keyof Options]);

  let tree: Tree | undefined = root;
  for (const part of key) tree = tree?.get(part) as Tree | undefined;
  const known = tree?.get(MADE) as Made | undefined;
  if (known !== undefined) return known;

  const tags = readLocale(locale);
  const listed = Object.entries(options).filter(([name]) => OPTION_NAMES.has(name));
  const ownOptions = Object.fromEntries(listed.map(([name, value]) => [name, ownCopy(value)])) as Options;
  const made = make(tags, ownOptions, ownCopy(zoneName));
  if (key.length <= MAX_KEY_PARTS && key.every(isWorthKeeping)) keep(key, made);
  return made;
}

function keep(key: unknown[], made: unknown): void {
  if (++size > CAPACITY) {
    root.clear();
    size = 1;
  }
  let tree = root;
  for (const part of key) {
    if (!tree.has(part)) tree.set(ownCopy(part), new Map());
    tree = tree.get(part) as Tree;
  }
  tree.set(MADE, made);
}

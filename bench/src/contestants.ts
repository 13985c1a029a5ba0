/** The libraries that gotime is to beat. */
export const PEERS = [
  "js-joda",
  "luxon",
  "moment-timezone",
  "date-fns",
  "js-temporal",
  "temporal-polyfill",
  "parse-duration",
  "postgres-date",
  "strftime",
  "d3-time-format",
];
/** What the runtime itself offers. Each sets a target only for the jobs that name it as their rival. */
const BUILT_IN = ["date", "set-timeout", "async-generator", "promise-race"];

/** `gotime` is compat-go, and `modular` the other packages. */
export const OWN = ["gotime", "modular"];
/** What gotime's main targets are set by. */
export const RIVALS = ["go", ...BUILT_IN, ...PEERS];
/** gotime in other conditions, and Node 26's own Temporal. */
export const VARIANTS = ["gotime@aged", "modular@aged", "modular@26", "native-temporal@26"];

const TITLES: Record<string, string> = {
  gotime: "compat-go",
  luxon: "Luxon",
  date: "`Date`",
  "js-temporal": "@js-temporal/polyfill",
  "set-timeout": "`setTimeout`",
  "async-generator": "an async generator",
  "promise-race": "`Promise.race`",
};

/** What the tables call a contestant. */
export function titleOf(contestant: string): string {
  return TITLES[contestant] ?? contestant;
}

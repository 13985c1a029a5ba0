// What passes between the comparison and the process that holds one build.

export interface Call {
  /** A released name, such as `core.toCivil` or `time.Time#Add`, or else a description of the scenario. */
  name: string;
  /** A JavaScript expression, which may use `await`. */
  source: string;
}

export interface Questions {
  /** The folder of the built packages, laid out as `node_modules/@gotime` is. */
  packages: string;
  calls: Call[];
  /** Given for a release. The process then skips the calls that need a later one, and notes which names are reached. */
  apiReports?: Record<string, string>;
}

export function isResult(outcome: string | null | undefined): outcome is string {
  return typeof outcome === "string" && !outcome.startsWith("throws") && outcome !== "never settles";
}

export interface Answers {
  /** One for each call: what it gave, as text, or `null` if it needs a name that the release lacks. */
  outcomes: (string | null)[];
  /** The public names that the release has. */
  names: string[];
  constants: string[];
  unreached: string[];
}

import type { Part } from "./options.ts";

/** Something that a release and the working tree do differently. */
export interface Difference {
  /** The function, scenario, stored form or test file. */
  name: string;
  /** The source of the call, or the title of the test. */
  call: string;
  was: string;
  now: string;
}

/** What one part found in one release. */
export interface Findings {
  part: Part;
  release: string;
  /** How many calls, values, files or tests were compared. */
  count: number;
  summary: string;
  differences: Difference[];
  /** Failures that nothing can allow, such as a name that no call reaches. */
  faults: string[];
  /** Printed with `--all`. */
  details: string[];
}

// What calls can name, besides gotime's entries and the host's globals.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Temporal } from "@js-temporal/polyfill";
import { ROOT } from "../history.ts";
import { costBeside } from "./cost.ts";

const require = createRequire(import.meta.url);
const ZONE_FOLDER = join(ROOT, "conformance/data/zones");

export const PROPS: Record<string, unknown> = {
  Temporal,
  ZONE_FOLDER,
  /** React Native's. */
  ForeignController: require("abort-controller"),
  clone: require("lodash/cloneDeep"),
  tzif: (city: string): Uint8Array => new Uint8Array(readFileSync(join(ZONE_FOLDER, `${city}.tzif`))),
  /** The same files, in a zip archive without compression, as Go's is. */
  zipOfZones: (): Uint8Array =>
    execFileSync("git", ["archive", "--format=zip", "-0", "HEAD^{tree}"], { cwd: ZONE_FOLDER }),
  /** Blocks the event loop. */
  stall: (milliseconds: number): unknown => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds),
  /** Gives a promise's value or its reason, so that one call can show several. */
  settled: (work: PromiseLike<unknown>): Promise<unknown> =>
    Promise.resolve(work).then(
      (value) => ({ value }),
      (reason) => ({ reason }),
    ),
  costBeside,
  lint: async (rule: unknown, snippet: string): Promise<unknown> => (await import("./lint.ts")).lint(rule, snippet),
};

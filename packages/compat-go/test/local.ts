import * as time from "@gotime/compat-go";
import { afterAll } from "vitest";

/** Sets `Local` for the tests of one file. Other files share the module, so it is put back afterwards. */
export function useLocal(loc) {
  const before = time.Local;
  time.SetLocal(loc);
  afterAll(() => time.SetLocal(before));
}

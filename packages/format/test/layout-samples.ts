import { format } from "@gotime/format";
import fc from "fast-check";
import { instantOf } from "../../core/test/arbitraries.ts";
import { mistyped } from "../../core/test/mistyped.ts";
import { zonedInstants } from "../../core/test/sample-zones.ts";
import * as constants from "../src/layout/layout-constants.ts";

/** Go's layouts with slips of their own, each with a zone and what it writes there, mistyped in turn. */
export const mistypedLayouts = fc
  .tuple(mistyped(fc.constantFrom(...Object.values(constants))), zonedInstants)
  .chain(([layout, [zone, nanos]]) => {
    const texts = [nanos, nanos % 2n ** 65n].map((time) => format(instantOf(time), layout, { zone }));
    return mistyped(fc.constantFrom(...texts)).map((text) => ({ layout, text, zone }));
  });

import { createHash } from "node:crypto";
import { Arguments } from "../../../conformance/src/questions/arguments.ts";
import type { Kinds } from "./kinds/kinds.ts";
import { NUMBER_KINDS } from "./kinds/numbers.ts";
import { OBJECT_KINDS } from "./kinds/objects.ts";
import { TEXT_KINDS } from "./kinds/text.ts";
import { VALUE_KINDS } from "./kinds/values.ts";

const KINDS: Kinds = { ...NUMBER_KINDS, ...TEXT_KINDS, ...VALUE_KINDS, ...OBJECT_KINDS };
const PLACEHOLDER = /\$(\w+)/g;

/**
 * Up to `count` different sources, made by replacing each `$kind` in a template with a seeded choice.
 * Each template has a sequence of its own, so that a new one does not change the calls of the others.
 */
export function fill(template: string, count: number, seed: number): string[] {
  const random = new Arguments(createHash("sha256").update(`${seed} ${template}`).digest().readInt32BE());
  const expand = (text: string): string =>
    text.replace(PLACEHOLDER, (_, name: string) => {
      const kind = KINDS[name];
      if (kind === undefined) throw new RangeError(`compat/src/calls/kinds has no ${name}, which ${template} needs`);
      return expand(typeof kind === "function" ? kind(random) : random.pick(kind));
    });
  return [...new Set(Array.from({ length: count }, () => expand(template)))];
}

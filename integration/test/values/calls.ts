import _ from "lodash";
import { packages } from "../../../scripts/packages.mjs";
import { SIGNATURES } from "./signatures.ts";

/** The public entries, by the names that signatures.ts gives them. */
export const entries = {};
for (const { name, folder, entries: files, manifest } of packages) {
  // A lint plugin has no values.
  if (manifest.peerDependencies?.eslint) continue;
  for (const file of files) {
    entries[file === "index" ? name : `${name}/${file}`] = await import(`${folder}/src/${file}.ts`);
  }
}

/** Each signature as a function of its receiver, if it has one, and its arguments. */
export const CALLS = SIGNATURES.flatMap(([kinds, names]) =>
  names.map((name) => {
    const argumentKinds = kinds.split(" ").filter(Boolean);
    const [receiver, member] = name.split("#");
    if (member === undefined)
      return { name, kinds: argumentKinds, call: (...args) => _.invoke(entries, name.split("."), ...args) };
    const call = (value, ...args) => (typeof value[member] === "function" ? value[member](...args) : value[member]);
    return { name, kinds: [receiver, ...argumentKinds], call };
  }),
);

export const isSeries = (result) => _.isObject(result) && Symbol.iterator in result && !_.isArrayLike(result);

/** The start of a series, which may have no end. */
export function firstOf([first, second, third]) {
  return _.compact([first, second, third]);
}

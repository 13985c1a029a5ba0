import { UseVirtualClock } from "@gotime/compat-go/testing";
import fc from "fast-check";
import _ from "lodash";
import { afterAll, describe, expect, test } from "vitest";
import { forAll } from "../../../packages/core/test/arbitraries.ts";
import { CALLS, entries, firstOf, isSeries } from "./calls.ts";
import { DISGUISES } from "./disguises.ts";
import { ARGUMENTS, VALUES } from "./samples.ts";
import { GIVE_NO_VALUE, SOURCES } from "./signatures.ts";

// It holds `Since` still.
const clock = UseVirtualClock();
afterAll(() => clock.Restore());

function outcome(call, args) {
  try {
    const result = call(...args);
    if (isSeries(result)) return firstOf(result);
    // Temporal's values keep all in private fields.
    return String(result?.[Symbol.toStringTag]).startsWith("Temporal") ? `${result}` : result;
  } catch (error) {
    return `${error}`;
  }
}

/** Plugins and policies are functions and their holders, which no app copies: only the values in an argument are disguised. */
function disguised(kind, argument, disguise) {
  if (kind in VALUES) return disguise(argument);
  return argument?.zone ? { ...argument, zone: disguise(argument.zone) } : argument;
}

function inheritedMembers(value) {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype
    ? []
    : [...Object.getOwnPropertyNames(prototype), ...inheritedMembers(prototype)];
}

test("the list of calls has every public function and every member of a value", () => {
  const isClass = (value) => /^class\b/.test(Function.prototype.toString.call(value));
  const functionsOf = (path, holder, keys) =>
    keys.flatMap((key) => {
      if (typeof holder[key] !== "function") return [];
      const name = `${path}.${key}`;
      return isClass(holder[key]) ? functionsOf(name, holder[key], Object.getOwnPropertyNames(holder[key])) : [name];
    });
  const functions = Object.entries(entries).flatMap(([name, entry]) => functionsOf(name, entry, Object.keys(entry)));
  const members = Object.entries(VALUES).flatMap(([kind, arbitrary]) =>
    fc
      .sample(arbitrary, { numRuns: 50, seed: 1 })
      .flatMap((make) => inheritedMembers(make()))
      // The second is a shortcut that a copy declines, which the calls of Time's methods cover.
      .filter((member) => member !== "constructor" && member !== "indexedPeriodAt")
      // The brand, and the guard against protobuf libraries, are no public names.
      .filter((member) => !["gotime.kind", "gotime.walk", "nanos"].includes(member))
      .map((member) => `${kind}#${member}`),
  );
  const listed = [...CALLS.map(({ name }) => name), ...Object.keys(SOURCES), ...GIVE_NO_VALUE];
  expect(_.xor(listed, [...functions, ...members])).toEqual([]);
});

test.each(CALLS)(
  "$name gives the same through every disguise, and leaves its values equal to their twins",
  ({ name, kinds, call }) => {
    let answers = 0;
    forAll(
      fc.constantFrom(...Object.keys(DISGUISES)),
      ...kinds.map((kind) => ARGUMENTS[kind]),
      (disguise, ...makers) => {
        const args = makers.map((make) => make());
        const before = _.cloneDeep(args);
        const expected = outcome(call, args);
        const inDisguise = makers.map((make, index) => disguised(kinds[index], make(), DISGUISES[disguise]));
        const actual = outcome(call, inDisguise);
        if (!_.isEqual(actual, expected)) expect(actual).toBe(expected);
        expect(_.isEqual(args, before) && _.isEqual(inDisguise, before)).toBe(true);
        if (!/^\w*Error: /.test(typeof expected === "string" ? expected : "")) answers++;
      },
    );
    expect(answers > 0, "some calls give an answer").toBe(!name.endsWith("valueOf"));
  },
);

describe.each(Object.entries(VALUES))("values of the kind %s", (kind, arbitrary) => {
  const questions = CALLS.filter(({ kinds }) => kinds[0] === kind).map(({ kinds, call }) => {
    const rest = kinds.slice(1).map((other) => fc.sample(ARGUMENTS[other], { numRuns: 1, seed: 1 })[0]());
    return (value) => outcome(call, [value, ...rest]);
  });
  const answersOf = (value) => questions.map((ask) => ask(value));

  test("equal their twins whatever has been read, and can be cloned for a worker", () => {
    forAll(arbitrary, (make) => {
      const [value, twin] = [make(), make()];
      answersOf(value);
      expect(value).toEqual(twin);
      expect(_.isEqual(value, twin)).toBe(true);
      expect(structuredClone(value)).toEqual(structuredClone(twin));
    });
  });

  test("are unequal where any answer differs", () => {
    forAll(arbitrary, arbitrary, (makeOne, makeOther) => {
      const [one, other] = [makeOne(), makeOther()];
      if (_.isEqual(answersOf(one), answersOf(other))) return;
      expect(one).not.toEqual(other);
      expect(_.isEqual(one, other)).toBe(false);
    });
  });
});

// The calls that the values are passed to, as source text with `@` where the value goes.

import { GIVE_NO_VALUE, SIGNATURES, SOURCES } from "../values/signatures.ts";
import { hebrewReceiver, RECEIVERS, SAMPLES } from "./values.ts";

/** Where a value can stand other than as the only argument. `#` is a value of the function's own class. */
const TEMPORAL_ARGUMENTS: [RegExp, string[]][] = [
  [/\.compare$/, ["@, #", "#, @"]],
  [/^Duration\.compare$/, ['@, #, { relativeTo: "2024-01-01" }', "#, #.negated(), { relativeTo: @ }"]],
  [/^Duration\.round$/, ['{ largestUnit: "hours", relativeTo: @ }']],
  [/^Duration\.total$/, ['{ unit: "hours", relativeTo: @ }']],
  [/^PlainDate\.toZonedDateTime$/, ["{ timeZone: @ }", '{ timeZone: "UTC", plainTime: @ }']],
  [/^Instant\.toString$/, ["{ timeZone: @ }"]],
  [/^(Instant|PlainDate)\.toLocaleString$/, ['"en", { timeZone: @ }', '"en", { calendar: @ }']],
];

const methodsOf = (holder) =>
  Object.entries(Object.getOwnPropertyDescriptors(holder))
    .filter(([name, { value }]) => typeof value === "function" && name !== "constructor")
    .map(([name]) => name);

/** Every function of `Temporal`. The `variants` of a call differ in their values, and not in their types. */
export function temporalCalls(Temporal) {
  const calls = methodsOf(Temporal.Now).map((name) => ({ name: `Now.${name}`, variants: [`Temporal.Now.${name}(@)`] }));
  for (const type of methodsOf(Temporal)) {
    const add = (member, callee) => {
      const name = `${type}.${member}`;
      const lists = TEMPORAL_ARGUMENTS.flatMap(([pattern, more]) => (pattern.test(name) ? more : []));
      const receivers = member === "equals" ? [...RECEIVERS[type], hebrewReceiver(type)] : RECEIVERS[type];
      for (const list of ["@", ...lists])
        calls.push({ name, variants: receivers.map((own) => `${callee}(${list})`.replaceAll("#", own)) });
    };
    add("constructor", `new Temporal.${type}`);
    for (const member of methodsOf(Temporal[type])) add(member, `Temporal.${type}.${member}`);
    for (const member of methodsOf(Temporal[type].prototype)) add(member, `#.${member}`);
  }
  return calls;
}

const IN_FULL = '"en", { dateStyle: "full", timeStyle: "full" }';
const FORMATTERS = [
  ["Intl", "DateTimeFormat", IN_FULL],
  ["TemporalIntl", "DateTimeFormat", IN_FULL],
  ["Intl", "DurationFormat", '"en"'],
  ["Intl", "RelativeTimeFormat", '"en"'],
  ["Intl", "NumberFormat", '"en"'],
];

/** Every way to format with Intl, and with the `DateTimeFormat` that comes with a polyfill. */
export function intlCalls() {
  const calls = FORMATTERS.flatMap(([home, type, settings]) =>
    Object.getOwnPropertyNames(Intl[type].prototype)
      .filter((member) => member.startsWith("format"))
      .map((member) => {
        const list = member.includes("Range") ? "@, @" : type === "RelativeTimeFormat" ? '@, "day"' : "@";
        return { name: `${type}.${member}`, variants: [`new ${home}.${type}(${settings}).${member}(${list})`] };
      }),
  );
  const settings = ["timeZone", "calendar"].map((key) => ({
    name: "DateTimeFormat.constructor",
    variants: [`new Intl.DateTimeFormat("en", { timeStyle: "full", dateStyle: "full", ${key}: @ }).format(0)`],
  }));
  return [...calls, ...settings];
}

/** Where a value can stand inside an argument of each kind. */
const INSIDE = {
  options: ["{ zone: @ }", "{ calendar: @ }"],
  zoneOptions: ["{ zone: @ }"],
  span: ["{ days: 1, time: @ }"],
  interval: ["{ start: @, end: @ }"],
  intervals: ["[@]"],
};

/** `compat-go/context.Err` is `goContext.Err`, and `codecs/json.instant` is `json.instant`. */
const calleeOf = (name) =>
  name.replace("codecs/", "").replace(/^compat-go(?:\/(\w))?/, (_, initial = "") => `go${initial.toUpperCase()}`);

function callOf(name, list) {
  const [kind, member] = name.split("#");
  // A Zone need not have this method.
  const chain = member === "offsetsOf" ? "?." : "";
  return `${member ? `${SAMPLES[kind]}.${member}` : calleeOf(name)}${chain}(${list.join(", ")})`;
}

const signatures = SIGNATURES.filter(([kinds]) => kinds).flatMap(([kinds, names]) =>
  names.map((name) => {
    const list = kinds.split(" ");
    return { name, kinds: list, samples: list.map((kind) => SAMPLES[kind]) };
  }),
);

/** Each signature with nothing of Temporal's in it. If one of these threw, so would all that are made from it. */
export const ORDINARY_CALLS = signatures.map(({ name, samples }) => callOf(name, samples));

/** These take anything by design, and read nothing of it. `encodeValue` hands on what is not gotime's. */
const TAKE_ANYTHING = /^core\.(?:saturate|orUndefined)$|\.encodeValue$/;

/** Every function of ours, with the value in each place in turn. */
export function ourCalls() {
  const lists = [
    ...signatures.flatMap(({ name, kinds, samples }) =>
      kinds.flatMap((kind, place) => ["@", ...(INSIDE[kind] ?? [])].map((hole) => [name, samples.with(place, hole)])),
    ),
    ...Object.entries(SOURCES).map(([name, list]) => [name, ["@", ...list.slice(1).map(() => "@")]]),
    ...GIVE_NO_VALUE.map((name) => {
      const parent = /context\.With(Timeout|Deadline)/.test(name) ? ["goContext.Background()"] : [];
      const last = /AfterFunc$/.test(name)
        ? ["() => {}"]
        : /With(Timeout|Deadline)Cause/.test(name)
          ? ["new Error()"]
          : [];
      return [name, [...parent, "@", ...last]];
    }),
  ];
  const byText = new Map(
    lists.filter(([name]) => !TAKE_ANYTHING.test(name)).map(([name, list]) => [callOf(name, list), name]),
  );
  return [...byText].map(([text, name]) => ({ name, variants: [text] }));
}

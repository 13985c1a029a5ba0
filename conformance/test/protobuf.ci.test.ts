import { execFileSync } from "node:child_process";
import * as time from "@gotime/compat-go";
import * as durationpb from "@gotime/compat-go/durationpb";
import * as timestamppb from "@gotime/compat-go/timestamppb";
import { beforeAll, describe, expect, test } from "vitest";
import { GO_MODULE } from "../src/go.ts";
import { clampInstant, clampInt64, SECOND } from "../src/model.ts";
import { Random } from "../src/random.ts";
import { timeAt } from "../src/values.ts";

const SEED = Number(process.env.CONFORMANCE_SEED ?? 1);
const RANDOM_MESSAGES = 5000 * Number(process.env.CONFORMANCE_SCALE ?? 1);

/** Each of `edges` with either sign, and its neighbours. */
const around = (edges: bigint[]) => edges.flatMap((n) => [n, -n]).flatMap((n) => [n - 2n, n - 1n, n, n + 1n, n + 2n]);

/** The ends of a Duration, of the two valid ranges, of a number, and of an int64. */
const SECONDS = around([0n, 9_223_372_036n, 62_135_596_800n, 253_402_300_800n, 315_576_000_000n, 2n ** 53n, 2n ** 63n]);
const NANOS = around([0n, 145_224_192n, 854_775_808n, SECOND, 2n * SECOND, 2n ** 31n]);

function messageOf(seconds: bigint, nanos: bigint) {
  return { seconds: `${clampInt64(seconds)}`, nanos: Number(BigInt.asIntN(32, nanos)) };
}

const random = new Random(SEED);
const MESSAGES = [
  null,
  ...SECONDS.flatMap((seconds) => NANOS.map((nanos) => messageOf(seconds, nanos))),
  ...random.list(RANDOM_MESSAGES, RANDOM_MESSAGES, () =>
    messageOf(
      random.pick([random.pick(SECONDS), random.sized(41), random.sized(64)]),
      random.pick([random.pick(NANOS), random.sized(32), random.big(0, 999_999_999), random.big(-(2 ** 31), 0)]),
    ),
  ),
];

/** The forms in which libraries give a message. */
const FORMS = {
  text: (message) => message,
  "a bigint": (message) => (message ? { ...message, seconds: BigInt(message.seconds) } : undefined),
  "a Long"(message) {
    const half = (shift: bigint) => Number(BigInt.asIntN(32, BigInt(message.seconds) >> shift));
    return message && { ...message, seconds: { low: half(0n), high: half(32n), unsigned: false } };
  },
  "a number if it fits, and zeros left out"(message) {
    const fields = Object.entries(message ?? {}).filter(([, value]) => Number(value) !== 0);
    const numbers = fields.map(([name, value]) => [name, Number.isSafeInteger(Number(value)) ? Number(value) : value]);
    return message && Object.fromEntries(numbers);
  },
};

function answerFor(pb, message, value: string[], { seconds, nanos }) {
  const answer = { value, new: { seconds: `${seconds}`, nanos }, isValid: pb.IsValid(message), error: "" };
  try {
    pb.CheckValid(message);
  } catch (error) {
    answer.error = error.message;
  }
  return answer;
}

/** Go's protobuf varies these two spaces from build to build, so that nobody depends on its texts. */
const withPlainSpaces = (error: string) => error.replace("proto:\u00a0", "proto: ").replace("  nanos:", " nanos:");

/** Where `nanos` carries the seconds past an int64, Go wraps and gotime saturates. */
function saturated(message, answer) {
  const exact = BigInt(message?.seconds ?? 0) * SECOND + BigInt(message?.nanos ?? 0);
  if (clampInstant(exact) === exact) return answer;
  const [seconds, nanos] = timeAt(clampInstant(exact), "UTC").time;
  expect(answer.value[0].startsWith("-"), "Go has wrapped").toBe(exact > 0n);
  return { ...answer, value: [seconds, `${nanos}`, "UTC"], new: { seconds, nanos } };
}

let answers: Record<string, { value: string[]; error: string }[]>;
beforeAll(() => {
  const options = { cwd: GO_MODULE, input: JSON.stringify(MESSAGES), encoding: "utf8", maxBuffer: 1e9 } as const;
  answers = JSON.parse(execFileSync("go", ["run", "./protobuf"], options));
});

describe.each([
  {
    name: "timestamppb",
    ask(message) {
      const t = timestamppb.AsTime(message);
      const value = [`${t.Unix()}`, `${t.Nanosecond()}`, t.Location().String()];
      return answerFor(timestamppb, message, value, timestamppb.New(t.In(time.FixedZone("", 3600))));
    },
    amend: saturated,
    faults: [/^$/, /nil/, /before/, /after/, /out-of-range/],
  },
  {
    name: "durationpb",
    ask(message) {
      const d = durationpb.AsDuration(message);
      return answerFor(durationpb, message, [d.String()], durationpb.New(d));
    },
    amend: (_, answer) => answer,
    faults: [/^$/, /nil/, /exceeds -/, /exceeds \+/, /out-of-range/, /different signs/],
  },
])("$name", ({ name, ask, amend, faults }) => {
  test.each(Object.entries(FORMS))(`answers as Go's does for ${MESSAGES.length} messages with %s`, (_, form) => {
    for (const [i, message] of MESSAGES.entries()) {
      const answer = answers[name][i];
      const expected = amend(message, { ...answer, error: withPlainSpaces(answer.error) });
      expect(ask(form(message)), JSON.stringify(message)).toEqual(expected);
    }
  });

  test("the messages reach each of Go's errors", () => {
    expect(faults.filter((fault) => !answers[name].some(({ error }) => fault.test(error)))).toEqual([]);
  });
});

import { CivilDate, Interval } from "@gotime/civil";
import { arrayOf, date, dateTime, instant, intervalOf } from "@gotime/codecs/postgres";
import { expect, test } from "vitest";

const day = CivilDate.from("2024-03-04");
const [MIN, MAX] = [CivilDate.MIN, CivilDate.MAX];

test.each([
  [date, "[2024-03-04,2024-03-08)", "2024-03-04/2024-03-08"],
  [date, "(2024-03-03,2024-03-07]", "2024-03-04/2024-03-08"],
  [date, '["0044-03-15 BC",)', `-000043-03-15/${MAX}`],
  [date, "(-infinity,infinity]", `${MIN}/${MAX}`],
  [date, "empty", `${MIN}/${MIN}`],
  [
    instant,
    '("2024-03-04 05:00:00+01","2024-03-04 06:00:00+01"]',
    "2024-03-04T04:00:00.000001Z/2024-03-04T05:00:00.000001Z",
  ],
  [dateTime, '["2024-03-04 05:00:00","2024-03-04 05:00:00"]', "2024-03-04T05:00:00/2024-03-04T05:00:00.000001"],
])("range %#: %2$s", (codec, text, expected) => {
  const { decode, encode } = intervalOf(codec);
  expect(`${decode(text)}`).toBe(expected);
  expect(decode(encode(decode(text)))).toEqual(decode(text));
});

test("an open end is written as unbounded", () => {
  expect(intervalOf(date).encode(Interval.from({ start: MIN, end: day }))).toBe('(,"2024-03-04")');
});

test.each([
  ["{}", []],
  ["{2024-03-04,NULL,infinity}", [day, null, MAX]],
  ["{{2024-03-04},{null}}", [[day], [null]]],
  ['[0:0]={"2024-03-04"}', [day]],
  [
    ["2024-03-04", null],
    [day, null],
  ],
])("the array %j", (stored, expected) => {
  for (const { decode, encode, is } of [arrayOf(date), arrayOf(arrayOf(date))]) {
    expect(decode(stored)).toEqual(expected);
    expect(decode(encode(expected))).toEqual(expected);
    expect([is(expected), is([stored])]).toEqual([true, false]);
  }
});

test("ranges in an array keep their quotes", () => {
  const { decode, encode } = arrayOf(intervalOf(date));
  const ranges = [Interval.from({ start: CivilDate.from("0044-03-15 BC"), end: day })];
  expect(encode(ranges)).toBe(String.raw`{"[\"0044-03-15 BC\",\"2024-03-04\")"}`);
  expect(decode(encode(ranges))).toEqual(ranges);
});

test.each([
  "",
  "{",
  "{,}",
  "{2024-03-04,}",
  '{"2024-03-04}',
  '{"NULL"}',
  "{2024-03-04}x",
  "{{2024-03-04},NULL}",
  "{{}}",
  "{".repeat(1e5),
  `${"{".repeat(7)}NULL${"}".repeat(7)}`,
])("malformed array %# is refused", (text) => expect(() => arrayOf(date).decode(text)).toThrow(RangeError));

test.each(["", "[", "[,", "2024-03-04,)", "[,,)", "[,)x", '["2024-03-04,)', "[2024-03-05,2024-03-04)"])(
  "the range %j is refused",
  (text) => {
    expect(() => intervalOf(date).decode(text)).toThrow(RangeError);
  },
);

test("an array that Postgres cannot hold is refused", () => {
  const circle = [];
  circle.push(circle);
  for (const value of [[[day], []], [day, [day]], [[]], circle])
    expect(() => arrayOf(date).encode(value)).toThrow(RangeError);
  expect(() => arrayOf(date).encode([undefined])).toThrow(TypeError);
});

test("the limit on text is for each item", () => {
  expect(arrayOf(date).decode(`{${"2024-03-04,".repeat(99_999)}NULL}`)).toHaveLength(100_000);
  expect(() => arrayOf(date).decode(`{"${"\\x".repeat(70_000)}"}`)).toThrow("64 KiB");
});

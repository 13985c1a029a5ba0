import { expect, test } from "vitest";
import { readProtoFields } from "../../src/encoding/proto-fields.ts";

const read = (message) => readProtoFields(message, -100, 100, 0);

test("a message may be of any class if it has both fields, and may lack a prototype", () => {
  class Timestamp {
    seconds = 1;
    nanos = 2;
  }
  expect(read(new Timestamp())).toEqual([1, 2]);
  expect(read(Object.assign(Object.create(null), { seconds: 1 }))).toEqual([1, 0]);
});

test.each([{ low: 1 }, { high: 0 }, { low: 1.5, high: 0 }, { low: 1, high: 0.5 }])("%j is no Long", (seconds) => {
  expect(() => read({ seconds })).toThrow("seconds must be an integer, its text or a Long");
});

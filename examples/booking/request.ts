// Checks the JSON of a request for a room.

import { CivilDate, Interval } from "@gotime/civil";
import * as json from "@gotime/codecs/json";
import { z } from "zod";

const BOOKABLE = Interval.from({
  start: CivilDate.from("2000-01-01").start(),
  end: CivilDate.from("2100-01-01").start(),
});

/** zod does not catch what `decode` throws, so this turns it into an issue. */
function field<T>({ is, encode, decode }: json.Codec<T>): z.ZodType<T, string> {
  return z.codec(z.string(), z.custom<T>(is), {
    encode,
    decode(input, { issues }) {
      try {
        return decode(input);
      } catch (error) {
        issues.push({ code: "custom", message: (error as Error).message, input });
        return z.NEVER;
      }
    },
  });
}

export const BookingRequest = z.object({
  room: z.string(),
  member: z.string(),
  start: field(json.instant).refine((start) => BOOKABLE.contains(start), "must be in the years 2000 to 2099"),
  length: field(json.duration),
  weeks: z.int().min(1).max(52).default(1),
});
export type BookingRequest = z.output<typeof BookingRequest>;

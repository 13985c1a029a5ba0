import * as time from "@gotime/compat-go";
import { type Moment, NANOS_PER_SECOND, timeOf } from "./moment.ts";

const SECONDS_PER_MINUTE = 60;
const TWO_DIGITS = Array.from({ length: SECONDS_PER_MINUTE }, (_, second) => `${second}`.padStart(2, "0"));
/** By their value: three digits of a fraction, and the last three, which have no zeros at the end. */
const THREE_DIGITS = Array.from({ length: 1000 }, (_, value) => `${value}`.padStart(3, "0"));
const LAST_DIGITS = THREE_DIGITS.map((digits) => digits.replace(/0+$/, ""));

/** Writes times in RFC3339Nano. A busy log has many in each minute, so what they share is formatted once. */
export class TimeWriter {
  readonly #zone: time.Location;
  #minute = NaN;
  /** The text before and after the seconds, unless the offset changes within the minute. */
  #around: [string, string] | undefined;

  constructor(zone: time.Location) {
    this.#zone = zone;
  }

  write(at: Moment): string {
    const around = this.#aroundOf(at);
    if (!around) return this.#format(at);
    return around[0] + TWO_DIGITS[at.seconds - this.#minute] + fractionText(at.nanos) + around[1];
  }

  /** The length of what `write` gives. */
  lengthOf(at: Moment): number {
    const around = this.#aroundOf(at);
    if (!around) return this.#format(at).length;
    let fractionLength = ".999999999".length;
    for (let rest = at.nanos | 0; rest % 10 === 0 && fractionLength > 0; rest = (rest / 10) | 0) fractionLength--;
    return around[0].length + "05".length + fractionLength + around[1].length;
  }

  #aroundOf(at: Moment): [string, string] | undefined {
    const minute = Math.floor(at.seconds / SECONDS_PER_MINUTE) * SECONDS_PER_MINUTE;
    if (minute !== this.#minute) this.#startMinute(minute);
    return this.#around;
  }

  #startMinute(seconds: number): void {
    this.#minute = seconds;
    this.#around = undefined;
    if (!Number.isSafeInteger(Math.abs(seconds) + SECONDS_PER_MINUTE)) return;
    const first = this.#format({ seconds, nanos: 0 });
    const index = first.indexOf("T") + "T15:04:".length;
    const [before, after] = [first.slice(0, index), first.slice(index + "05".length)];
    const last = this.#format({ seconds: seconds + SECONDS_PER_MINUTE - 1, nanos: 0 });
    if (last === `${before}59${after}`) this.#around = [before, after];
  }

  #format(at: Moment): string {
    const t = timeOf(at).In(this.#zone);
    // RFC 3339 has no place for the seconds of an old offset, and without them it would be another instant.
    return (t.Zone()[1] % SECONDS_PER_MINUTE === 0 ? t : t.UTC()).Format(time.RFC3339Nano);
  }
}

function fractionText(nanos: number): string {
  let text = nanos === 0 ? "" : ".";
  for (let rest = nanos | 0, unit = NANOS_PER_SECOND / 1000; rest > 0; unit /= 1000) {
    const value = Math.floor(rest / unit);
    rest -= value * unit;
    text += (rest > 0 ? THREE_DIGITS : LAST_DIGITS)[value];
  }
  return text;
}

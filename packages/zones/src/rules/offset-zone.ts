import { fixedZone, type Zone } from "@gotime/core";
import { SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "@gotime/core/units";

/** The fixed zone of `+05:30`, `+0530` or `+05`, the offsets that Temporal takes for a zone. */
export function offsetZone(name: string): Zone | undefined {
  const [, sign, hours, minutes = "0"] = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/.exec(name) ?? [];
  if (!sign) return undefined;
  const seconds = Number(hours) * SECONDS_PER_HOUR + Number(minutes) * SECONDS_PER_MINUTE;
  return fixedZone(sign === "-" ? -seconds : seconds);
}

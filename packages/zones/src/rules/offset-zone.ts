import { fixedZone, type Zone } from "@gotime/core";
import { readOffset } from "@gotime/core/internal/encoding";

/** The fixed zone of `+05:30`, `+0530` or `+05`, the offsets that Temporal takes for a zone. */
export function offsetZone(name: string): Zone | undefined {
  const offset = name.length <= "+05:30".length ? readOffset(name, 0, name.length, name.includes(":")) : undefined;
  return typeof offset === "number" ? fixedZone(offset) : undefined;
}

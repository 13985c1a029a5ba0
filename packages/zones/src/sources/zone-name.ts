import { refuse } from "@gotime/core/internal/arguments";
import { ZoneError } from "../zone-error.ts";

const MAX_NAME_LENGTH = 255;

/** Throws unless `name` is short text that cannot lead out of a folder. The error for a long one does not echo it. */
export function checkZoneName(name: string): void {
  if (typeof name !== "string") refuse("name", 'a string such as "Asia/Tokyo"', name);
  if (name.length > MAX_NAME_LENGTH) {
    throw new ZoneError(`zone name is longer than the limit of ${MAX_NAME_LENGTH} characters`);
  }
  if (name.includes("..") || name[0] === "/" || name[0] === "\\") {
    throw new ZoneError("time: invalid location name", 'a zone name cannot start with a slash or hold ".."');
  }
}

/** The error for a name that nothing knows. */
export function unknownZone(name: string): ZoneError {
  const advice = /^[+-]\d/.test(name) ? "write an offset as +05:30, +0530 or +05, up to 23:59" : undefined;
  return new ZoneError(`unknown time zone ${name}`, advice);
}

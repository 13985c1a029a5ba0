import { RFC3339 } from "@gotime/format";
import { toBytes, toText } from "../builtins/bytes.ts";
import { goError } from "../builtins/go-error.ts";
import { Local, UTC } from "../location/location.ts";
import { newTime, type Time, ZeroTime } from "../time/time.ts";
import { decodeBinary } from "../wire/binary-form.ts";
import { locationOfOffset, Parse } from "./parse.ts";

/**
 * Reads RFC 3339, as `Parse(RFC3339, text)` does. Use it on a string that `JSON.parse` gave.
 *
 * @example
 * const { at } = JSON.parse('{"at":"1970-01-01T00:00:01.5Z"}');
 * time.UnmarshalText(at).UnixMilli(); // 1500n
 */
export function UnmarshalText(data: Uint8Array | string): Time {
  return Parse(RFC3339, toText("data", data));
}

/**
 * Reads RFC 3339 in quotes; `null` gives `ZeroTime`. As in Go, escapes in the string are not decoded.
 *
 * @example
 * time.UnmarshalJSON('"2009-11-10T23:00:00Z"').Unix(); // 1257894000n
 */
export function UnmarshalJSON(data: Uint8Array | string): Time {
  const text = toText("data", data);
  if (text === "null") return ZeroTime;
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) {
    throw goError(
      "Time.UnmarshalJSON: input is not a JSON string",
      "for a value that JSON.parse gave, use UnmarshalText",
    );
  }
  return Parse(RFC3339, text.slice(1, -1));
}

/**
 * Reads the bytes of `MarshalBinary`. The Location is `UTC`, or `Local` if that has the offset, or else a fixed zone.
 *
 * @example
 * time.UnmarshalBinary(time.ZeroTime.MarshalBinary()); // time.ZeroTime
 * time.UnmarshalBinary(new Uint8Array()); // throws Error: Time.UnmarshalBinary: no data
 */
export function UnmarshalBinary(data: Uint8Array): Time {
  const { moment, offset } = decodeBinary(toBytes("data", data));
  return newTime(moment, offset === undefined ? UTC : locationOfOffset(moment, offset, "", Local));
}

/**
 * The same as `UnmarshalBinary`.
 *
 * @example
 * time.GobDecode(time.ZeroTime.GobEncode()); // time.ZeroTime
 */
export function GobDecode(data: Uint8Array): Time {
  return UnmarshalBinary(data);
}

// For the sibling packages: the pieces of text and bytes that several formats share. Nothing here is promised to users.

export { commonEra, MONTH_NAMES, monthCode, romanMonthName } from "../calendar/gregorian.ts";
export { isZoneName, readAnnotations } from "../encoding/annotations.ts";
export { fractionText, isDigit, pad, readFraction, twoDigits } from "../encoding/digits.ts";
export { readIsoClock, readIsoDate, readOffset, yearOfDigits } from "../encoding/iso-reading.ts";
export { clockText, isoDateText, offsetText, postgresDateText } from "../encoding/iso-writing.ts";
export {
  MAX_DURATION_SECONDS,
  MAX_TIMESTAMP_SECONDS,
  MIN_TIMESTAMP_SECONDS,
  type ProtoFields,
  protoIntegersOf,
  readProtoFields,
} from "../encoding/proto-fields.ts";
export { withPlainSpaces } from "../encoding/spaces.ts";
export { decodeUtf8 } from "../encoding/utf8.ts";
export { isoText } from "../instant/iso-text.ts";
export { claimsIanaName } from "../zone/iana-name.ts";
export { intlOffsetAt, intlOffsets } from "../zone/intl-offsets.ts";

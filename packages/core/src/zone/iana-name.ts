import { memoize } from "../arguments/limits.ts";
import { isZoneName } from "../encoding/annotations.ts";
import { isUtcZone, type Zone, type ZonePeriod } from "./zone.ts";

/** What zone folders hold beside IANA's zones, and the names that only Intl knows, such as `PST`. */
const NOT_IANA =
  /^(?:(?:posix|right|SystemV)\/.*|Local|localtime|posixrules|Factory|US\/Pacific-New|Canada\/East-Saskatchewan|(?![CEMW]ET|[EHM]ST|GMT|PRC|RO[CK]|UTC|UCT)[a-z]{3})$/i;
/** IANA's names that stand for one offset, and not for a place. */
const FIXED_IANA_NAME = /^(?:Etc\/.+|UTC|UCT|GMT|GMT[+-]?0|Greenwich|Universal|Zulu|EST|MST|HST)$/i;

const looksLikeIanaName = /* @__PURE__ */ memoize(1024, (name: string) => isZoneName(name) && !NOT_IANA.test(name));

/** Where a zone's rules come from, if gotime's own loaders know. */
interface TracedZone extends Zone {
  readonly provenance?: "iana" | "posix-rule" | undefined;
}

/**
 * Whether `zone`, of which `period` is one, may be IANA's zone called `name`. It is `true` for a zone from IANA's data,
 * and `undefined` where only another copy of that data can tell.
 */
export function claimsIanaName(zone: TracedZone, { start, end }: ZonePeriod, name: string): boolean | undefined {
  if (zone.provenance === "posix-rule" || !looksLikeIanaName(name)) return false;
  if (zone.provenance === "iana" || isUtcZone(zone)) return true;
  // A fixed zone called "CET" is not IANA's CET, even in winter: that one would change in spring.
  return start.isFinite || end.isFinite || FIXED_IANA_NAME.test(name) ? undefined : false;
}

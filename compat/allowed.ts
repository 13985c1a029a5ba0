// Every difference from a release that is not a break. README.md says how to add one.

import type { Allowance } from "./src/allowance.ts";

const BOTH_0_1 = ["d7eaa4e", "026c06a"];
const UP_TO_0_2 = [...BOTH_0_1, "51dbf30"];

export const ALLOWED: readonly Allowance[] = [
  {
    kind: "corrected result",
    reason: "A bound or UTC was known by its identity, which a Proxy or a clone does not have.",
    part: "calls",
    releases: ["d7eaa4e"],
    cases: [
      {
        call: /(clone|Proxy)\(core.Instant.(MIN|MAX|fromUnixNano\(9223372036854775807999999999n)/,
        was: "",
        now: /^(?!throws)/,
      },
      { call: /^clone\(.*\.GoString\(\)$/, was: 'time.Location(\\"UTC\\")', now: "time.UTC" },
      { call: /^clone\(.*time.UTC\)\)\.(Marshal|Append)Binary/, was: /, 0, 0\)$/, now: /, 255, 255\)$/ },
      { call: /^clone\(.*FixedZone.*\.ZoneBounds\(\)$/, was: "-292277022657-", now: /("0001-01-01 00:00:00 .*){2}/ },
    ],
  },
  {
    kind: "corrected result",
    reason: "The name took a meaning that the zone dropped long ago, though RFC 5322 gives it another.",
    part: "calls",
    releases: BOTH_0_1,
    cases: [
      { call: /(1988|2025)-07-01 12:00 MST.*Moscow/s, was: "T08:28:41Z", now: "throws format.ParseError" },
      { call: /2025-07-01 12:00 CDT.*Shanghai/s, was: "T03:00:00Z", now: "throws format.ParseError" },
    ],
  },
  {
    kind: "corrected result",
    reason: "Under a signal that has no `reason`, a wait was rejected with `undefined` and not with an error.",
    part: "calls",
    releases: BOTH_0_1,
    cases: [
      {
        call: "parent = new ForeignController()",
        was: /^\[{ reason: undefined }/,
        now: /^(?!.*undefined)\[{ reason: AbortError }/,
      },
    ],
  },
  {
    kind: "corrected result",
    reason: "A CivilDate's Gregorian fields were read in the option's calendar, and a year before 1 lost its era.",
    part: "calls",
    releases: ["026c06a"],
    cases: [
      { call: "core.fromCivil(civil.CivilDate.from(", was: "-001737-11-09", now: "2024-03-04T00:00:00Z" },
      { call: /^locale.formatLocale\(.*fromUnixNano\(-\d{20,}n/, was: /^"[-/\d]+"$/, now: / (BC|av. J.-C.)"$/ },
    ],
  },
  {
    kind: "corrected result",
    reason: "A bound of CivilDateTime was taken for a finite time, and a look-alike Duration gave NaN and so a bound.",
    part: "calls",
    releases: ["51dbf30"],
    cases: [
      {
        call: "core.fromCivil(civil.CivilDateTime.MAX,",
        was: "+292277026596-12-04T",
        now: "-12-04T15:30:07.999999999Z",
      },
      {
        call: /^core.fromCivil\(civil.CivilDateTime.(MIN|at\(core.Instant.fromUnixNano\(-9223372036854775808000000000n)/,
        was: "OverflowError",
        now: "-292277022657-01-27T08:29:52Z",
      },
      { call: "{ time: { toNanoseconds: () => 5n } }", was: "+292277026596-", now: "T05:06:07.000000005Z" },
    ],
  },
  {
    kind: "corrected result",
    reason: "0.2.0 broke these, and they are again as they were before it.",
    part: "calls",
    releases: ["51dbf30"],
    cases: [
      { call: "daysUntil: 12 }, { calendar: calendars.hebrew }", was: "5785-01-01T", now: "2024-10-03T" },
      { call: '"Jan ".repeat(16000)', was: "far more", now: "comparable" },
      { call: "pair < 5000", was: "true, with uncaught errors", now: /^true$/ },
      { call: "stall(100); context.Err(signal)", was: '["reason"]', now: '["value"]' },
    ],
  },
  {
    kind: "corrected result",
    reason: "As in Go's synctest, `Stop` is too late for an AfterFunc with no delay.",
    part: "tests",
    releases: BOTH_0_1,
    cases: [{ call: "fires 100,000 timers by deadline", now: "expected [ Array(66673) ]" }],
  },
  {
    kind: "corrected result",
    reason: "A year before 1 lost its era, and the lint rule missed an unused result.",
    part: "tests",
    releases: ["026c06a"],
    cases: [
      { call: "Intl's range ends where a Date's does", now: "expected '4/20/271822 BC'" },
      { call: "; (maybe ? d : e).Abs()", now: /^[^{]*{ rule: 'gotime\/no-unused-result'[^{]*$/ },
    ],
  },

  {
    kind: "now read",
    reason: "An abbreviation means what it meant around that date, where it has had several meanings.",
    part: "calls",
    releases: BOTH_0_1,
    cases: [{ call: /1988-07-01 12:00 MSK.*Moscow/s, was: "ParseError", now: "1988-07-01T09:00:00Z" }],
  },
  {
    kind: "now read",
    reason: "parseTimestamp reads the dates of mail, HTTP, logs and Temporal, and more of ISO 8601.",
    part: "calls",
    releases: ["d7eaa4e"],
    cases: [
      { call: /^format.parseTimestamp\("(Mon|\d\d[ /][A-Z][a-z]{2})/, was: "ParseError", now: "instant" },
      {
        call: /^format.parseTimestamp\("(20240304T|2024-(W10|064|03-04T24)|[^"]*\[Europe)/,
        was: "ParseError",
        now: "instant",
      },
    ],
  },
  {
    kind: "now read",
    reason: "A span may have weeks or be Temporal's, a long duration may have spaces, and fields may have other keys.",
    part: "calls",
    releases: ["026c06a"],
    cases: [
      { call: /^(civil.(add|format)Span|locale.formatUnits)\(.* weeks: /s, was: "TypeError", now: "" },
      { call: /^civil.addSpan\(.*Temporal.Duration/, was: "TypeError", now: /Instant\("(19|20)/ },
      { call: 'parseLongDuration("5h 3m")', was: "RangeError", now: '"5h3m0s"' },
      { call: /^civil.CivilDate.from\(.*calendar(Id: 7|: "indian-holidays")/, was: "TypeError", now: '"2024-03-04"' },
      { call: "{ time: { toNanoseconds: () => 5n } }", was: "TypeError", now: "T05:06:07.000000005Z" },
    ],
  },
  {
    kind: "now read",
    reason:
      "0.2.0 refused these, which the releases before it read: a dropped abbreviation, and a key of another meaning.",
    part: "calls",
    releases: ["51dbf30"],
    cases: [
      {
        call: /-07-01 12:00 (CDT.*Mexico_City|(EES?T|JDT|MSD|BDST|EWT|MDT|AEDT|CEMT|HKST)")/,
        was: "ParseError",
        now: /-07-01T\d\d:00:00Z/,
      },
      { call: 'calendar: "indian-holidays" }', was: "TypeError", now: /"2024-(03-04|10-03)/ },
    ],
  },
  {
    kind: "now read",
    reason: "A span may have hours and the smaller units.",
    part: "calls",
    releases: UP_TO_0_2,
    cases: [{ call: "{ days: 1, hours: 0 }", was: "TypeError", now: "2024-03-05T05:06:07Z" }],
  },
  {
    kind: "now read",
    reason:
      "More forms of text are read. A protobuf field may be missing, or be a string, which is then judged by its digits.",
    part: "tests",
    releases: ["d7eaa4e"],
    cases: [
      { call: /"(2020\/01\/02|2020-01-02T(24:00:00Z|3:04:05Z|03:04:05Z\[UTC\]))" is refused/, now: "but it didn't" },
      { call: '"PT-1S" is refused', now: /to throw an error$/ },
      { call: /wrong message is refused by .*fromProto/, now: "[ 'object gave no error', 'bare gave no error' ]" },
      { call: /wrong nanos is refused by .*fromProto/, now: "[ 'null gave no error', 'undefined gave no error' ]" },
      {
        call: /wrong seconds.* by .*fromProtoDuration/,
        now: /\[ 'string gave RangeError[^']*', 'null [^']*', 'undefined [^']*' \]/,
      },
    ],
  },
  {
    kind: "now read",
    reason: "A span may have weeks, or be Temporal's.",
    part: "tests",
    releases: ["026c06a"],
    cases: [
      { call: "civil-date.test.ts > misuse is refused", now: /to throw an error$/ },
      { call: "addSpan refuses what it would lose (4)", now: /to throw an error$/ },
    ],
  },
  {
    kind: "now read",
    reason: "toTemporalDuration takes a span, such as `{ hours: 1 }`.",
    part: "tests",
    releases: UP_TO_0_2,
    cases: [{ call: "polyfill.test.ts > a value of the wrong type is a TypeError", now: "Missing expected exception" }],
  },
  {
    kind: "now read",
    reason: "A span may have hours, and English unit words are read.",
    part: "tests",
    releases: ["026c06a", "51dbf30"],
    cases: [
      { call: /{ hours: 2 } with {} is refused|would lose \(0\)/, now: /to throw an error$/ },
      { call: '"1day" is refused', now: /to throw an error$/ },
    ],
  },
  {
    kind: "now read",
    reason: "startOf takes a date, and an abbreviation that the zone has dropped is read again.",
    part: "tests",
    releases: ["51dbf30"],
    cases: [
      { call: 'startOf)(date, "day") names the conversion', now: "but it didn't" },
      { call: "a name that the zone has dropped is refused", now: /to throw an error$/ },
    ],
  },

  {
    kind: "reworded message",
    reason: "A span may have hours, so adding them to a date is refused for its time part and not for its key.",
    part: "tests",
    releases: ["51dbf30"],
    cases: [
      { call: "civil-date.test.ts > misuse is refused", now: "but got 'span has a time part" },
      {
        call: "a span holds whole years, months and days alone",
        now: "to be TypeError: span takes years, months, weeks,",
      },
    ],
  },
  {
    kind: "reworded message",
    reason: "An error about a wrong type says what would do.",
    part: "tests",
    releases: BOTH_0_1,
    cases: [
      { call: "an error shows what was given, briefly", now: /but got 'fields must be an object .*, got 5'/ },
      { call: "a span holds whole years, months and days alone", now: "to be TypeError: span takes years, months and" },
    ],
  },
  {
    kind: "reworded message",
    reason: "These messages are plainer, or give better advice.",
    part: "tests",
    releases: ["026c06a"],
    cases: [
      {
        call: /far years are counted, and a bound|spanBetween has no answer/,
        now: /but got '.*are infinitely far away/,
      },
      { call: /(1h0m0s|3600) with {} is refused/, now: "but got 'value must be a Duration" },
      { call: "would lose (3)", now: "but got 'span must be an object" },
      { call: "months cannot be named by number", now: "but got 'the months of calendar hebrew" },
      { call: /from refuses .*, which is no date/, now: "but got 'date must be text" },
      { call: "reports new Map<time.Time, string>()", now: "use time.ToInstant(t).unixNano as the key" },
      { call: /"(2018-01-04 10:00 GMT\+2x|4 Jan 2018 17:53 \(PST\))" is refused/, now: "but got 'parsing time" },
    ],
  },
];

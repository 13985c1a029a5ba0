import { choices, type Kinds, quoted, words } from "./kinds.ts";

const padded =
  (min: number, max: number): Kinds[string] =>
  (random) =>
    String(random.int(min, max)).padStart(2, "0");

/** The pieces of text have no quotes. The kinds that are whole arguments have them. */
const PIECES: Kinds = {
  MM: padded(1, 12),
  DD: padded(1, 28),
  hh: padded(0, 23),
  mm: padded(0, 59),
  ymd: words("$recentYear-$MM-$DD $recentYear-$MM-$DD 2024-03-31 2024-11-03 2024-02-29 0000-01-01 9999-12-31"),
  farYmd: words("$ymd $ymd $ymd +012345-$MM-$DD -000044-03-15 +292277026596-12-04 2023-02-29"),
  hms: words("$hh:$mm:$mm $hh:$mm:$mm 02:30:00 01:30:00 00:00:00 23:59:59"),
  fraction: ["", "", ".5", ".123", ".123456", ".123456789", ",25", ".1234567891"],
  isoOffset: words("Z Z z +00:00 -00:00 +01:00 -05:00 +05:30 +0530 -08 +23:59"),
  Mon: words("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"),
  zoneWord: words("UTC GMT EST EDT CET CEST MST PDT"),
  count: words("0 1 2 5 30 90 1000 2562047"),
  durationPart: words("$count$durationUnit $count$durationUnit $count.$mm$durationUnit"),
  durationUnit: words("ns us µs μs ms s m h"),
  // A letter that follows a placeholder would be taken for a part of its name.
  T: ["T"],
  d: ["d"],
  sign: ["", "", "", "-", "+"],
};

export const TEXT_KINDS: Kinds = {
  ...PIECES,
  zoneName: quoted(
    words(`Europe/Berlin America/New_York America/Havana Australia/Lord_Howe Asia/Kathmandu Pacific/Apia Asia/Tokyo
      America/St_Johns Europe/Moscow America/Sao_Paulo`),
  ),
  oddZoneName: [
    "$zoneName",
    ...quoted([
      "",
      "UTC",
      "Local",
      "US/Eastern",
      "Asia/Calcutta",
      "Etc/GMT+5",
      "EST5EDT",
      "Europe/Kiev",
      "Mars/Olympus",
    ]),
  ],
  posixRule: quoted(words("EST5EDT CET-1CEST,M3.5.0,M10.5.0/3 <+0330>-3:30 AAA3BBB,J60/-1,300/26 UTC0 EST")),
  abbreviation: quoted(words("CEST CET EST EDT MSK LMT UTC +0545 est")),
  unit: quoted(words("year quarter month week day hour minute second")),
  dateUnit: quoted(words("year quarter month week day")),
  unixUnit: ["undefined", ...quoted(words("seconds milliseconds microseconds nanoseconds"))],
  timestampStyle: quoted(words("rfc9557 http postgres")),
  isoOrPostgres: ["undefined", '"iso"', '"postgres"'],
  locale: [...quoted(words("en en en-GB de ru ja fr-CA")), '["de", "en"]', 'new Intl.Locale("es")', "undefined"],
  layout: [
    ...words("ANSIC UnixDate RubyDate RFC822 RFC822Z RFC850 RFC1123 RFC1123Z RFC3339 RFC3339Nano Kitchen Layout")
      .concat(words("Stamp StampMilli StampMicro StampNano DateTime DateOnly TimeOnly"))
      .map((name) => `format.${name}`),
    ...quoted(
      choices(`Monday, January 2 2006 3:04:05.000 pm | 2006-002 15h04 | __2 06 Z07:00:00 | 20060102150405,999999 -07
        1/2/06 3:4:5 -070000 | 2 Jan 2006 MST | no elements`),
    ),
  ],
  slipLayout: [
    "$layout",
    ...quoted(
      choices("YYYY-MM-DD | %Y-%m-%d %H:%M | 2006-02-01 | 2006-01-02 03:04 | 2024-03-04 | 15:04:05Z | dd/MM/yyyy"),
    ),
  ],
  dateLayout: ["format.DateOnly", '"Monday, 2 January 2006"', '"2006-002"', "$layout"],
  wallLayout: ["format.DateTime"],
  wallText: ['"$ymd $hms"'],
  rfc3339: ['"$ymd$T$hms$fraction$isoOffset"'],
  timestamp: [
    "$rfc3339",
    ...quoted(
      choices(`$farYmd$T$hms$fraction$isoOffset | $ymd $hms$fraction$isoOffset | $ymd $hms | $farYmd | $ymd$T$hh:$mm
        $ymd $hms$fraction +0100 CET | $ymd $hms -0500 EST m=+0.000012 | $ymd $hms $zoneWord | 0044-03-15 $hms+00 BC
        2024-03-04T$hms+01:00[Europe/Berlin] | 2024-03-04T$hms+01:00[Europe/Berlin][u-ca=hebrew] | infinity | -infinity
        Mon, 04 Mar 2024 $hms $zoneWord | $DD $Mon $recentYear $hms +0200 | Monday, 04-Mar-24 $hms GMT
        Mon Mar  4 $hms 2024 | Mon Mar  4 $hms $zoneWord 2024 | $DD/$Mon/$recentYear:$hms -0700 | 2024-W10-1 | 2024-064
        Mon Mar 04 2024 $hms GMT+0100 (Central European Standard Time) | 20240304T050607Z | 2016-12-31T23:59:60Z
        2024-03-04T24:00:00Z`),
    ),
  ],
  dateText: quoted(choices("$farYmd | $farYmd | 0044-03-15 BC | infinity | -infinity | 20240304 | $ymd$T$hms")),
  timeText: quoted(choices("$hms$fraction | $hh:$mm | T$hms | 24:00:00 | 23:59:60")),
  dateTimeText: quoted(
    choices("$farYmd$T$hms$fraction | $ymd $hms | $ymd$T$hh:$mm | $ymd | 0044-03-15 $hms BC | infinity"),
  ),
  unixText: quoted(
    words("$recentSeconds $recentSeconds.$mm -$count.5 $recentSeconds$mm$mm$mm 1e9 +5 99999999999999999999999999999"),
  ),
  durationText: quoted([
    ...words("$sign$durationPart $sign$durationPart$durationPart$durationPart $sign$durationPart$durationPart"),
    ...words("0 .5s 1.s 5 1d 9223372036854775807ns -9223372036854775808ns"),
  ]),
  longDurationText: ["$durationText", ...quoted(choices("$sign$small$d | 1w2d3h | 1y | 5h 3m | 1.5d | 106751d23h"))],
  isoDuration: quoted(words("$sign$isoTime $sign$isoTime PT0S P0D P1D P1W P1M pt1h PT1,5S PT0.000000001S PT9999999H")),
  isoTime: (random) => `PT${random.int(0, 99)}H${random.int(0, 99)}M${random.digits(1, 3)}.${random.digits(1, 9)}S`,
  spanText: [
    "$isoDuration",
    ...quoted(
      choices("P1Y2M3W4DT5H6M7.8S | -P1Y2M | P-1M2D | 1 year 2 mons 3 days $hms | -1 days +$hms | $hms | 3 days"),
    ),
  ],
};

// The patterns of Moment and Day.js, and those of Unicode, which Java, date-fns, Luxon and .NET follow more or less.

import {
  NO_LOCALE_FORMATS,
  NO_ORDINALS,
  NO_UNIX_TIME,
  NO_UNPADDED_HOUR,
  NO_UNPADDED_YEAR_DAY,
  NO_WEEK_YEAR,
  NO_WEEKDAY_NUMBER,
  NO_WEEKS,
  type Piece,
  pieceOf,
  type Tokens,
  unquoted,
} from "./pieces.ts";

// biome-ignore format: one field a line
const SHARED: Tokens = {
  YYYY: "2006", yyyy: "2006", uuuu: "2006", YY: "06", yy: "06", uu: "06",
  GGGG: NO_WEEK_YEAR, gggg: NO_WEEK_YEAR, RRRR: NO_WEEK_YEAR, G: "[eras]", Q: "[quarters]", QQ: "[quarters]", QQQ: "[quarters]",
  MMMM: "January", MMM: "Jan", MM: "01", M: "1",
  w: NO_WEEKS, ww: NO_WEEKS, W: NO_WEEKS, WW: NO_WEEKS, I: NO_WEEKS, II: NO_WEEKS,
  dddd: "Monday", ddd: "Mon", EEEE: "Monday", EEE: "Mon", e: NO_WEEKDAY_NUMBER,
  HH: "15", H: NO_UNPADDED_HOUR, hh: "03", h: "3", kk: "[hours from 1 to 24]", k: "[hours from 1 to 24]", tt: "PM",
  mm: "04", m: "4", ss: "05", s: "5",
  ZZ: "-0700", XXX: "Z07:00", XX: "Z0700", xxx: "-07:00", xx: "-0700", z: "MST", zz: "MST", zzzz: "[long zone names]",
  T: "T",
};
// biome-ignore format: one field a line
const MOMENT: Tokens = /* @__PURE__ */ Object.assign({}, SHARED, {
  Y: "2006",
  DD: "02", D: "2", DDDD: "002", DDD: NO_UNPADDED_YEAR_DAY,
  dd: "[weekdays of two letters]", d: NO_WEEKDAY_NUMBER, E: NO_WEEKDAY_NUMBER,
  A: "PM", a: "pm",
  Z: "-07:00", X: NO_UNIX_TIME, x: NO_UNIX_TIME, L: NO_LOCALE_FORMATS, LL: NO_LOCALE_FORMATS,
});
// biome-ignore format: one field a line
const UNICODE: Tokens = /* @__PURE__ */ Object.assign({}, SHARED, {
  y: "2006", yyy: "2006",
  LLLL: "January", LLL: "Jan", LL: "01", L: "1",
  dd: "02", d: "2", DDD: "002", DD: NO_UNPADDED_YEAR_DAY, D: NO_UNPADDED_YEAR_DAY,
  E: "Mon", EE: "Mon", cccc: "Monday", ccc: "Mon",
  a: "PM", aa: "PM", A: "PM",
  Z: "-0700", ZZZ: "-0700", ZZZZZ: "Z07:00", zzz: "MST", VV: "[zone names]",
  X: "[offset whose minutes are optional]", x: "[offset whose minutes are optional]",
});

/** Runs of letters that cannot well be a word. */
const UNMISTAKABLE = /YY|yy|uuuu|MM|DD|HH|EEE|LLL|^(?:Do|T?(?:d{2,4}|hh|mm|ss|S{3,9}){1,8}[aA]?|ZZ|XXX)$/;
const TOKEN = /(?:DDD|[DdMQwW])o|(.)\1*/g;
const FRACTION = /^(?:S{1,9}|f{1,9})$/;
const BRACKETED = /\[[^[\]]*\]/g;
/** Every library would read their letters as tokens, but nobody means that. */
const PLAIN_WORD = /^(?:at|UTC|GMT)$/;
const QUOTED = /'[^']*(?:''[^']*)*'/g;
/** Moment's `Z` reads `Z` too, and whoever writes this pattern wants RFC 3339. */
const MOMENT_RFC_3339 = /^YYYY-MM-DDTHH:mm:ss(?:\.SSS)?Z$/;

/** What a whole pattern has, which tells whether a letter in the wrong case is a slip. */
type Habits = Record<"isMoment" | "hasOneKindOfDay" | "hasMonth" | "hasMinute" | "hasSecond", boolean>;

/** The pieces of a letter pattern, if the layout is one in that dialect. */
export function readLetterPattern(layout: string, dialect: "Moment" | "Unicode"): Piece[] | undefined {
  const bare = layout.replace(BRACKETED, " ").replace(/(?<!o)'[^']*'/g, " ");
  if (!bare.match(/[A-Za-z]+/g)?.some((word) => UNMISTAKABLE.test(word) && isTokens(word))) return undefined;
  const isMoment = followsMoment(layout, bare);
  if (isMoment !== (dialect === "Moment")) return undefined;
  const tokens = MOMENT_RFC_3339.test(layout) ? { ...MOMENT, Z: "Z07:00" } : isMoment ? MOMENT : UNICODE;
  const quotes = isMoment && !/'T'/.test(layout) ? BRACKETED : QUOTED;

  const parts = layout.split(new RegExp(`(${quotes.source}|\\\\[A-Za-z])`));
  const habits = {
    isMoment,
    hasOneKindOfDay: !(/(?<!D)DD?(?!D)/.test(bare) && /(?<!d)dd?(?!d)/.test(bare)),
    hasMonth: /M/.test(bare),
    hasMinute: /m/.test(bare),
    hasSecond: /s/.test(bare),
  };
  return parts.flatMap((part, index): Piece[] => {
    if (index % 2 === 1 && part.startsWith("\\")) return [{ text: part.slice(1) }];
    if (index % 2 === 1)
      return [{ text: part === "''" ? "'" : part.slice(1, -1).replaceAll("''", quotes === QUOTED ? "'" : "''") }];
    return withUsualSlipsMended(part, habits)
      .split(/([A-Za-z]+)/)
      .flatMap((word, place) => (place % 2 === 1 && !PLAIN_WORD.test(word) ? piecesOf(word, tokens) : unquoted(word)));
  });
}

/** The year tells best, then the day, then the way of quoting. */
function followsMoment(layout: string, bare: string): boolean {
  if (/[yu]{2}|\by\b/.test(bare)) return false;
  if (/Y/.test(bare)) return true;
  if (/EE|XX|xx/.test(bare) || (/\bdd?\b/.test(bare) && !bare.includes("D")) || /'[^']*'/.test(layout)) return false;
  return /D|ddd|A|L|(?<!Z)Z(?!Z)/.test(bare) || layout.includes("[");
}

/** People write months, minutes, seconds and days in either case, and the neighbours tell which is meant. */
function withUsualSlipsMended(pattern: string, habits: Habits): string {
  let mended = pattern;
  if (!habits.hasMinute) mended = mended.replace(/(?<=[Hh]:)MM\b|\bMM(?=:(?:ss|SS)\b)/g, "mm");
  if (!habits.hasMonth)
    mended = mended.replace(/(?<=(?:yy|YY|dd|DD)[-/.]?)mm(?!:)|(?<!:)\bmm(?=[-/.]?(?:yy|YY|dd|DD))/g, "MM");
  if (!habits.hasSecond) mended = mended.replace(/(?<=mm:)SS\b/g, "ss");
  if (!habits.hasOneKindOfDay) return mended;
  const dayBesideMonth = /(?<=M[-/.]?)(?:DD?|dd?)(?![Ddo])|(?<![Dd])(?:DD?|dd?)(?=[-/.]?M)/g;
  return mended.replace(dayBesideMonth, (day) => (habits.isMoment ? day.toUpperCase() : day.toLowerCase()));
}

/** Whether a word is made of tokens, unlike `SUMMER` or `ADD`. */
function isTokens(word: string): boolean {
  const isKnown = (token: string): boolean =>
    /.o$/.test(token) || FRACTION.test(token) || Object.hasOwn(MOMENT, token) || Object.hasOwn(UNICODE, token);
  return /YYYY|yyyy|^MMMMM|^EEEEE/.test(word) || (!/^A[A-Z]/.test(word) && (word.match(TOKEN) ?? []).every(isKnown));
}

function piecesOf(word: string, tokens: Tokens): Piece[] {
  return (word.match(TOKEN) ?? []).map((token) => {
    if (FRACTION.test(token)) return { go: "0".repeat(token.length) };
    return /.o$/.test(token) ? pieceOf({ [token]: NO_ORDINALS }, token) : pieceOf(tokens, token);
  });
}

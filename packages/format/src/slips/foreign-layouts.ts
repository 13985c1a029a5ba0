// Other libraries' notations, and the Go elements that they stand for.

// biome-ignore format: one field a line
const STRFTIME: Readonly<Record<string, string>> = {
  Y: "2006", y: "06",
  m: "01", "-m": "1", b: "Jan", h: "Jan", B: "January",
  d: "02", "-d": "2", e: "_2", j: "002",
  a: "Mon", A: "Monday",
  H: "15", "-H": "15", I: "03", "-I": "3", p: "PM", P: "pm",
  M: "04", "-M": "4",
  S: "05", "-S": "5", L: "000", f: "000000", N: "000000000",
  z: "-0700", ":z": "-07:00", Z: "MST",
  F: "2006-01-02", D: "01/02/06", T: "15:04:05", R: "15:04",
};

/** The letter patterns of Unicode, Java, .NET and Moment. */
// biome-ignore format: one field a line
const LETTER_PATTERNS: Readonly<Record<string, string>> = {
  YYYY: "2006", yyyy: "2006", uuuu: "2006", YY: "06", yy: "06",
  MMMM: "January", MMM: "Jan", MM: "01", M: "1",
  DD: "02", dd: "02", D: "2", d: "2",
  dddd: "Monday", ddd: "Mon", EEEE: "Monday", EEE: "Mon",
  HH: "15", H: "15", hh: "03", h: "3", A: "PM", a: "PM", tt: "PM",
  mm: "04", m: "4",
  ss: "05", SS: "05", s: "5", SSS: "000", fff: "000", SSSSSS: "000000", SSSSSSSSS: "000000000",
  Z: "Z07:00", ZZ: "-0700", XXX: "Z07:00", XX: "Z0700", X: "Z07", z: "MST", zzz: "MST",
  T: "T",
};

/** The layout with strftime's directives put into Go's notation. */
export function fromStrftime(layout: string): string {
  return layout.replace(/%([-:]?[A-Za-z])/g, (directive, key: string) => STRFTIME[key] ?? directive);
}

/** The layout with letter patterns put into Go's notation, if it has one that cannot well be a word. */
export function fromLetterPatterns(layout: string): string {
  let isPattern = false;
  // People write months and minutes in either case, and the neighbours tell which is meant.
  const unambiguous = layout
    .replace(/(?<=[Hh]:)MM\b|\bMM(?=:)/g, "mm")
    .replace(/(?<=(?:yy|YY|dd|DD)[-/.]?)mm(?!:)|\bmm(?=[-/.]?(?:yy|YY|dd|DD))/g, "MM");
  const translated = unambiguous.replace(/'([A-Za-z]+)'|[A-Za-z]+/g, (word, quoted: string | undefined) => {
    const runs = word.match(/(.)\1*/g) ?? [];
    if (quoted !== undefined || !runs.every((run) => LETTER_PATTERNS[run])) return quoted ?? word;
    isPattern ||= /YY|yy|uuuu|MM|DD|HH|EEE|^(dd+|hh|mm|ss|SSS+)+$/.test(word);
    return runs.map((run) => LETTER_PATTERNS[run]).join("");
  });
  return isPattern ? translated : layout;
}

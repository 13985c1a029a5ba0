/** A class of gotime's values, and what a program writes in place of JavaScript's operators on them. */
export interface ValueKind {
  readonly home: string;
  readonly name: string;
  /** The names of its methods. Only Go's classes have `compare` as a method; the others have it as a static one. */
  readonly methods: { equals: string; less?: string; greater?: string; compare?: string };
  /** A primitive that is the same for equal values. */
  readonly key: string;
  readonly arithmetic: string;
  readonly toNumber: string;
  /** Only a Duration has it, since only a Duration is a number in Go, and so looks as if it could be false. */
  readonly zeroTest?: string;
  /** For a class that has no order of its own: the field to compare. */
  readonly orderedBy?: string;
}

export const VALUE_KINDS: readonly ValueKind[] = [
  {
    home: "compat-go",
    name: "Time",
    methods: { equals: "Equal", less: "Before", greater: "After", compare: "Compare" },
    key: "time.ToInstant(t).unixNano",
    arithmetic: "t.Add(d) or t.Sub(u)",
    toNumber: "t.UnixMilli()",
  },
  {
    home: "compat-go",
    name: "Duration",
    methods: { equals: "Equal", less: "Less", greater: "Greater", compare: "Compare" },
    key: "d.Nanoseconds()",
    arithmetic: "d.Add(e), d.Sub(e), d.Mul(n), d.Div(n) or d.Neg()",
    toNumber: "d.Seconds() or Number(d.Nanoseconds())",
    zeroTest: "d.IsZero()",
  },
  {
    home: "core",
    name: "Instant",
    methods: { equals: "equals", less: "isBefore", greater: "isAfter" },
    key: "instant.unixNano",
    arithmetic: "add(instant, duration) or between(from, to)",
    toNumber: "instant.unixMilli",
  },
  {
    home: "duration",
    name: "Duration",
    methods: { equals: "equals" },
    key: "d.toNanoseconds()",
    arithmetic: "d.add(e), d.subtract(e), d.scaleBy(n) or d.negate()",
    toNumber: "d.toMilliseconds()",
    zeroTest: "d.equals(Duration.ZERO)",
  },
  {
    home: "civil",
    name: "CivilDate",
    methods: { equals: "equals", less: "isBefore", greater: "isAfter" },
    key: "date.toString()",
    arithmetic: "date.add({ days }) or date.daysUntil(other)",
    toNumber: "date.daysUntil(other)",
  },
  {
    home: "civil",
    name: "CivilDateTime",
    methods: { equals: "equals", less: "isBefore", greater: "isAfter" },
    key: "dateTime.toString()",
    arithmetic: "dateTime.add(span) or dateTime.spanUntil(other)",
    toNumber: "dateTime.toInstant({ zone }).unixMilli",
  },
  {
    home: "civil",
    name: "TimeOfDay",
    methods: { equals: "equals", less: "isBefore", greater: "isAfter" },
    key: "time.toString()",
    arithmetic: "time.add(duration) or time.durationUntil(other)",
    toNumber: "its hour, minute and second",
  },
  {
    home: "civil",
    name: "Interval",
    methods: { equals: "equals" },
    key: "interval.toString()",
    arithmetic: "interval.subtract(other) or Interval.merge(intervals)",
    toNumber: "between(interval.start, interval.end)",
    orderedBy: "start",
  },
];

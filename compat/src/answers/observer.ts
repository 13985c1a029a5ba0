type Members = Record<string, unknown>;

/** What a program can see of each class. Only members of the class's first release may be here, and no private field. */
const VIEWS: Record<string, string[]> = {
  "core.Instant": ["toString"],
  "duration.Duration": ["toString"],
  "civil.CivilDate": ["toString"],
  "civil.CivilDateTime": ["toString"],
  "civil.TimeOfDay": ["toString"],
  "civil.Interval": ["start", "end"],
  "time.Time": ["String", "Location"],
  "time.Duration": ["String"],
  "time.Location": ["String"],
  "time.Chan": ["Len", "Cap"],
  "time.Channel": [],
  "time.SendCase": ["C"],
  "time.Timer": ["C"],
  "time.Ticker": ["C"],
  "testing.VirtualClock": ["Pending"],
  "core.OverflowError": ["name"],
  "format.ParseError": ["name"],
  "time.ParseError": ["Layout", "Value", "LayoutElem", "ValueElem", "Message", "Error"],
};

const SHOWN_OF_A_SERIES = 5;

/** Without a view, all values of a released class would compare as equal. */
export function checkHasView(className: string): void {
  if (!(className in VIEWS)) throw new RangeError(`VIEWS in compat/src/answers/observer.ts lacks ${className}`);
}

/** Turns results into text that is equal for two builds if a program cannot tell the results apart. */
export class Observer {
  private readonly classes: Map<object, string>;
  /** The instants at which a zone is asked for its offset. */
  private readonly probes: unknown[];

  constructor(classes: Map<object, string>, probes: unknown[]) {
    this.classes = classes;
    this.probes = probes;
  }

  /** Text, numbers, bytes and plain data come out as JavaScript source, so a call can take them back. */
  show(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function") return "function";
    if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
    if (Array.isArray(value)) return `[${this.list(value)}]`;
    if (value instanceof Uint8Array) return `Uint8Array.of(${value.join(", ")})`;
    if (value instanceof Date) return `new Date(${value.getTime()})`;
    if (value instanceof AbortSignal) return `AbortSignal(${value.aborted ? this.show(value.reason) : ""})`;

    const members = value as Members;
    const className = this.classes.get(Object.getPrototypeOf(value));
    if (className !== undefined) {
      return `${className}(${this.list((VIEWS[className] ?? []).map((key) => read(members, key)))})`;
    }
    // Most messages are free to change. Those of a plain Error are Go's, or the call's own.
    if (value instanceof Error) return value.name === "Error" ? `Error(${this.show(value.message)})` : value.name;
    if ("periodAt" in value) return `Zone(${this.list([members.name, ...this.offsetsOf(members)])})`;
    if ("toEpochDay" in value) return `Calendar(${this.show(members.id)})`;
    if (Symbol.toStringTag in value) return `${value[Symbol.toStringTag]}(${value})`;
    if (Symbol.iterator in value) return `Iterable(${this.list(startOf(value as Iterable<unknown>))})`;
    const fields = Object.keys(value).map((key) => `${key}: ${this.show(members[key])}`);
    return `{ ${fields.join(", ")} }`;
  }

  private list(values: unknown[]): string {
    return values.map((value) => this.show(value)).join(", ");
  }

  private offsetsOf(zone: Members): unknown[] {
    return this.probes.map((instant) => (read(zone, "periodAt", instant) as Members).offset);
  }
}

/** A series may have no end. */
function startOf(values: Iterable<unknown>): unknown[] {
  const start: unknown[] = [];
  for (const value of values) if (start.push(value) === SHOWN_OF_A_SERIES) break;
  return start;
}

function read(owner: Members, key: string, ...args: unknown[]): unknown {
  const member = owner[key];
  return typeof member === "function" ? member.apply(owner, args) : member;
}

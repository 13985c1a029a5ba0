import { isClass } from "./classes.ts";
import type { Entry } from "./entries.ts";
import type { Call } from "./questions.ts";

/** A new option key is not a break, so a release that ignored one is not given it. */
const LATER_OPTIONS = ["reference", "step", "by"];

/** Fields that hold a value for each instance, such as `time.Timer#C`, are not among these: the results show them. */
export class ReleasedNames {
  /** `core.toCivil`, `core.Instant.MAX`, `calendars.hebrew.toEpochDay` and `time.Time#Add`. */
  readonly all = new Set<string>();
  /** The exports that are text, numbers or values, such as `time.RFC3339` and `time.Hour`. */
  readonly constants: string[] = [];
  readonly unreached: Set<string>;
  /** The members that have run since `startCall`. */
  private readonly ran = new Set<string>();
  private readonly paths: RegExp;
  private readonly unknownOptions: string[];

  /** Reflection also finds private members, so those of a class count only if the API report declares them. */
  constructor(entries: Map<string, Entry>, classes: Map<object, string>, apiReports: Record<string, string>) {
    for (const [variable, { exports }] of entries) {
      for (const [key, value] of Object.entries(exports)) {
        this.all.add(`${variable}.${key}`);
        if (isConstant(value, classes)) this.constants.push(`${variable}.${key}`);
        else if (!isClass(value)) {
          for (const member of pluginMembersOf(key, value)) this.all.add(`${variable}.${key}.${member}`);
        }
      }
    }
    for (const [prototype, name] of classes) {
      const [variable = "", className = ""] = name.split(".");
      const declared = declaredMembers(apiReports[entries.get(variable)?.packageName ?? ""] ?? "", className);
      for (const key of Object.getOwnPropertyNames(prototype.constructor)) {
        if (declared.has(`static ${key}`)) this.all.add(`${name}.${key}`);
      }
      for (const key of Reflect.ownKeys(prototype)) {
        const member = typeof key === "symbol" ? `[${key.description}]` : key;
        if (member !== "constructor" && declared.has(member)) this.watch(prototype, key, `${name}#${member}`);
      }
    }
    this.unreached = new Set(this.all);
    this.paths = new RegExp(`(?<!\\w|\\w\\.|/)(?:${[...entries.keys()].join("|")})\\.\\w+`, "g");
    const reports = Object.values(apiReports).join("\n");
    this.unknownOptions = LATER_OPTIONS.filter((key) => !reports.includes(` ${key}?:`));
  }

  /** Whether the release has the call's own name, and every export and option that its source mentions. */
  canAnswer({ name, source }: Call): boolean {
    if (this.unknownOptions.some((key) => source.includes(` ${key}: `))) return false;
    const isName = /^\w+\.[^ ]+$/.test(name);
    return [...(isName ? [name] : []), ...(source.match(this.paths) ?? [])].every((path) => this.all.has(path));
  }

  startCall(): void {
    this.ran.clear();
  }

  /** An export is reached if the source has it. A member must have run as well, since `.Add` could be any class's. */
  noteReached({ source }: Call): void {
    for (const [path] of source.replace(/\["([\w-]+)"\]/g, ".$1").matchAll(/\w+(?:\.[\w-]+)+/g)) {
      const parts = path.split(".");
      for (let length = 2; length <= parts.length; length++) this.unreached.delete(parts.slice(0, length).join("."));
    }
    for (const name of this.ran) {
      if (source.includes(name.replace(/.*#\[/, "[").replace(/.*#/, "."))) this.unreached.delete(name);
    }
  }

  private watch(prototype: object, key: string | symbol, name: string): void {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, key) ?? {};
    const slot = descriptor.get ? "get" : "value";
    if (typeof descriptor[slot] !== "function") return;
    this.all.add(name);
    const watched = new Proxy(descriptor[slot], {
      apply: (member, receiver, args) => {
        this.ran.add(name);
        return Reflect.apply(member, receiver, args);
      },
    });
    Object.defineProperty(prototype, key, { ...descriptor, [slot]: watched });
  }
}

function isConstant(value: unknown, classes: Map<object, string>): boolean {
  return value !== Object(value) || value instanceof Error || classes.has(Object.getPrototypeOf(value));
}

/** The methods of the interfaces `Calendar`, `Zone`, `ZoneSource`, `Clock` and `Codec`. */
const PLUGIN_METHODS = `daysInMonth fromEpochDay monthName monthsBeforeYear monthsInYear toEpochDay
  periodAt offsetsOf load names now monotonic schedule is encode decode`.split(/\s+/);

function pluginMembersOf(exportName: string, value: unknown): string[] {
  if (exportName === "rules") return Object.keys(Object(value));
  return PLUGIN_METHODS.filter((method) => typeof Object(value)[method] === "function");
}

/** Such as `static MAX`, `toString` and `[Symbol.asyncIterator]`. */
function declaredMembers(apiReport: string, className: string): Set<string> {
  const body = new RegExp(`^(?:export )?class ${className}\\b.*\\n([^]*?)^}`, "m").exec(apiReport)?.[1];
  if (body === undefined) throw new RangeError(`the release's API report has no class ${className}`);
  const members = body.matchAll(/^ +(static )?(?:readonly |get )?(\[[\w.]+\]|\w+)/gm);
  return new Set(Array.from(members, ([, modifier = "", member]) => modifier + member));
}

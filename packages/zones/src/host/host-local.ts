import { Instant, UTC, type Zone } from "@gotime/core";
import { parseTzif } from "../formats/tzif.ts";
import { intlZone, runtimeZone } from "../intl/intl-zone.ts";
import { firstZone } from "../sources/first-zone.ts";
import { attempt, environmentFor, filesFor, readFile, withFiles } from "./files.ts";
import { loadFromFolder } from "./folder-source.ts";
import { systemFolders } from "./host-sources.ts";

/** The local zone, and what Go's `Local.String()` calls it. */
export interface FoundLocal {
  zone: Zone;
  goName: string;
  /** What `TZ` says, where that is no zone's name. */
  unknownSetting?: string;
}

/** Two ways to the zone of exactly that name: by the default sources, and by data that the host cannot have changed. */
interface Lookups {
  load(name: string): Zone | undefined;
  loadEmbedded(name: string): Zone | undefined;
}

const LOCALTIME = "/etc/localtime";
const FALLBACK: FoundLocal = { zone: UTC, goName: "UTC" };
/** 15 January and 15 July 2012, in Unix seconds: long enough ago for releases to agree on them. */
const SETTLED_TIMES = [1_326_585_600, 1_342_310_400];

/** The zone that `TZ` or /etc/localtime gives, as in Go, or else the runtime's. */
export function hostLocal(lookups: Lookups): FoundLocal {
  const environment = environmentFor("TZ");
  if (!environment || !process.getBuiltinModule || process.platform === "win32") return runtimeLocal(lookups);
  const { TZ } = environment;
  const setting = TZ?.replace(/^:/, "") ?? LOCALTIME;
  if (setting === "" || setting === "UTC") return FALLBACK;

  if (setting[0] !== "/") {
    const zone = attempt(() => lookups.load(setting)) ?? attempt(() => unlistedZone(setting));
    return zone ? { zone, goName: setting } : { ...FALLBACK, unknownSetting: setting };
  }

  const files = filesFor(setting);
  if (!files) return runtimeLocal(lookups);
  const goName = setting === LOCALTIME ? "Local" : setting;
  const zone = zoneAtPath(setting, goName, lookups);
  if (zone) return { zone, goName };
  if (TZ !== undefined || files.existsSync(setting)) return FALLBACK;
  const runtime = runtimeLocal(lookups);
  return runtime.zone === UTC ? FALLBACK : runtime;
}

/** The runtime's zone. Intl gives no more than its name, unless neither the host's files nor the embedded data have it. */
function runtimeLocal(lookups: Lookups): FoundLocal {
  const zone = runtimeZone();
  const named = zone === UTC ? undefined : attempt(() => lookups.load(zone.name));
  return { zone: named ?? zone, goName: "Local" };
}

/** `TZ` may be a relative path, which is no zone's name. With no folders to start from, Intl has the last word. */
function unlistedZone(setting: string): Zone | undefined {
  const folders = systemFolders();
  return folders.length > 0 ? firstZone(folders, (folder) => loadFromFolder(folder, setting)) : intlZone(setting);
}

/** The zone in a file. One of the system's own stands for its name, which may have newer data. */
function zoneAtPath(path: string, goName: string, lookups: Lookups): Zone | undefined {
  const bytes = filesFor(path)?.existsSync(path) && attempt(() => readFile(path));
  if (!bytes) return undefined;
  const target = attempt(() => withFiles(path, (files) => files.readlinkSync(path))) ?? path;
  const name = ianaName(path) ?? ianaName(target);
  const inFile = attempt(() => parseTzif(name ?? goName, bytes));
  const isSystems = path === LOCALTIME || isInSystemFolder(path) || isInSystemFolder(target);
  if (!inFile || !name || !isSystems) return inFile;
  // To mount a file on a container's /etc/localtime overwrites the link's target, so Etc/UTC may hold any zone.
  const expected = attempt(() => lookups.loadEmbedded(name));
  if (expected && !isSamePlace(inFile, expected)) return parseTzif(goName, bytes);
  return attempt(() => lookups.load(name)) ?? inFile;
}

/** The name that a path into a zone folder gives away. */
function ianaName(path: string): string | undefined {
  return /\/zoneinfo[^/]*\/(?:posix\/)?(.+)/.exec(path)?.[1];
}

function isInSystemFolder(path: string): boolean {
  return systemFolders().some((folder) => path.startsWith(`${folder}/`));
}

function isSamePlace(a: Zone, b: Zone): boolean {
  return SETTLED_TIMES.every((seconds) => {
    const instant = Instant.fromUnix(seconds);
    return a.periodAt(instant).offset === b.periodAt(instant).offset;
  });
}

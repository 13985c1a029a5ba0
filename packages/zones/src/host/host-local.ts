import { UTC, type Zone } from "@gotime/core";
import { parseTzif } from "../formats/tzif.ts";
import { intlZone, runtimeZone } from "../intl/intl-zone.ts";
import { firstZone } from "../sources/first-zone.ts";
import { attempt, canReadVariable, filesFor, readFile } from "./files.ts";
import { loadFromFolder } from "./folder-source.ts";
import { systemFolders } from "./host-sources.ts";

/** The local zone, and what Go's `Local.String()` calls it. */
export interface FoundLocal {
  zone: Zone;
  goName: string;
}

const LOCALTIME = "/etc/localtime";

/** The zone that `TZ` or /etc/localtime gives, as in Go, or `undefined` where only the runtime can tell. */
export function hostLocal(): FoundLocal | undefined {
  if (!canReadVariable("TZ") || !process.getBuiltinModule || process.platform === "win32") return undefined;
  const { TZ } = process.env;
  const setting = TZ?.replace(/^:/, "") ?? LOCALTIME;
  const fallback = { zone: UTC, goName: "UTC" };
  if (setting === "" || setting === "UTC") return fallback;

  if (setting[0] === "/") {
    const files = filesFor(setting);
    if (!files) return undefined;
    const goName = setting === LOCALTIME ? "Local" : setting;
    const zone = attempt(() => {
      const bytes = readFile(setting);
      return bytes && parseTzif(ianaName(setting) ?? goName, bytes);
    });
    if (zone) return { zone, goName };
    if (TZ !== undefined || files.existsSync(setting)) return fallback;
    const runtime = runtimeZone();
    return runtime === UTC ? fallback : { zone: runtime, goName };
  }

  // With no zone files, Intl stands in: the embedded data would enter every bundle that uses the local zone.
  const folders = systemFolders();
  const zone = attempt(() =>
    folders.length > 0 ? firstZone(folders, (folder) => loadFromFolder(folder, setting)) : intlZone(setting),
  );
  return zone ? { zone, goName: setting } : fallback;
}

/** The name that a path into a zone folder, or a link to one, gives away. */
function ianaName(path: string): string | undefined {
  const target = attempt(() => filesFor(path)?.readlinkSync(path)) ?? path;
  const nameIn = (text: string): string | undefined => /\/zoneinfo[^/]*\/(?:posix\/)?(.+)/.exec(text)?.[1];
  return nameIn(path) ?? nameIn(target);
}

import type { ZoneSource } from "@gotime/core";
import { MALFORMED } from "../formats/tzif.ts";
import { cachedSource, type ListedSource } from "../sources/cached-source.ts";
import { firstZone } from "../sources/first-zone.ts";
import type { ZoneError } from "../zone-error.ts";
import { attempt, environmentFor, filesFor } from "./files.ts";
import { folderSource, folderVersion, loadFromFolder, namesInFolder } from "./folder-source.ts";
import { zipSource } from "./zip-source.ts";

/** Where Linux and the BSDs, Solaris, IRIX and NixOS keep their zones. */
const SYSTEM_FOLDERS = ["/usr/share/zoneinfo", "/usr/share/lib/zoneinfo", "/usr/lib/locale/TZ", "/etc/zoneinfo"];

/** The system's zone folders that exist and may be read. */
export function systemFolders(): string[] {
  return globalThis.process?.platform === "win32"
    ? []
    : SYSTEM_FOLDERS.filter((folder) => filesFor(folder)?.existsSync(folder));
}

let folders: string[] | undefined;

/** The system's zone folders, such as /usr/share/zoneinfo. It is empty in browsers and on Windows. */
export const systemSource: ListedSource = /* @__PURE__ */ cachedSource(
  (name) => {
    folders ??= systemFolders();
    return firstZone(folders, (folder) => loadFromFolder(folder, name, "iana"));
  },
  () => [...new Set(systemFolders().flatMap((folder) => namesInFolder(folder)))],
  () => systemFolders().map(folderVersion).find(Boolean),
);

let named: { path: string; source: ListedSource } | undefined;

/** What `ZONEINFO` says now, or "" if it says nothing. */
export function zoneinfoPath(): string {
  return environmentFor("ZONEINFO")?.ZONEINFO ?? "";
}

function namedSource(): ListedSource | undefined {
  const path = zoneinfoPath();
  if (!path) return undefined;
  if (named?.path !== path) named = { path, source: path.endsWith(".zip") ? zipSource(path) : folderSource(path) };
  return named.source;
}

/**
 * The folder, or the archive ending in `.zip`, that the environment variable `ZONEINFO` names. It is empty if that is
 * not set. As in Go, a file there that is not TZif counts as missing.
 */
export const zoneinfoSource: ListedSource = {
  load(name) {
    try {
      return namedSource()?.load(name);
    } catch (error) {
      if ((error as ZoneError).summary === MALFORMED) return undefined;
      throw error;
    }
  },
  names: () => attempt(() => namedSource()?.names()) ?? [],
  get version() {
    return namedSource()?.version;
  },
};

/** The sources that only a host with files has. */
export const hostSources: readonly ListedSource[] = [zoneinfoSource, systemSource];

/** The host's sources and `embedded`, in the order to ask them: `ZONEINFO`, then the newer release, then the older. */
export function withHostSources(embedded: ZoneSource): readonly ZoneSource[] {
  // A release is a year and letters, so text order is time order. The system wins a tie, and where it does not say.
  const release = /^\d{4}[a-z]+/.exec(systemSource.version ?? "")?.[0];
  const isSystemOlder = release !== undefined && release < (embedded.version ?? "");
  return isSystemOlder ? [zoneinfoSource, embedded, systemSource] : [...hostSources, embedded];
}

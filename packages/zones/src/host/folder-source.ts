import type { Zone } from "@gotime/core";
import { refuse } from "@gotime/core/internal/arguments";
import { decodeUtf8 } from "@gotime/core/internal/encoding";
import { readTzif } from "../formats/tzif.ts";
import { DataZone, type Provenance } from "../rules/data-zone.ts";
import { cachedSource, type ListedSource } from "../sources/cached-source.ts";
import { attempt, filesFor, readFile, readStart, withFiles } from "./files.ts";

/** What systems keep in a zone folder beside IANA's names: two more copies of the tree, and two aliases. */
const NOT_ZONES = ["posix", "right", "posixrules", "localtime"];
/** IANA's names have at most three parts. The limit also ends a loop of links. */
const MAX_DEPTH = 3;
/** Enough for the line that names a release. The rest of tzdata.zi is over 100 KB. */
const FIRST_TEXT_BYTES = 64;

/**
 * The TZif files under a folder, such as zic writes. Each is read once: make a new source to see newer files. Where the
 * folder is missing, or the runtime may not read it, the source is empty.
 *
 * @example
 * loadZone("Asia/Tokyo", [folderSource("/usr/share/zoneinfo")]).name; // "Asia/Tokyo"
 */
export function folderSource(path: string): ListedSource {
  if (typeof path !== "string" || !path) refuse("path", "the path of a folder", path);
  return cachedSource(
    (name) => loadFromFolder(path, name),
    () => namesInFolder(path),
    () => folderVersion(path),
  );
}

/** The zone in the file of exactly that name. */
export function loadFromFolder(folder: string, name: string, provenance?: Provenance): Zone | undefined {
  const bytes = readFile(`${folder}/${name}`);
  return bytes && isSpelledRight(folder, name) ? new DataZone(name, readTzif(bytes), provenance) : undefined;
}

/** macOS and Windows open a file by any letter case. Only there does this need to list a folder. */
function isSpelledRight(folder: string, name: string): boolean {
  const files = filesFor(folder);
  const exists = (spelling: string): boolean | undefined => files?.existsSync(`${folder}/${spelling}`);
  if (!exists(name.toLowerCase()) || !exists(name.toUpperCase())) return true;
  const parts = name.split("/");
  return parts.every(
    (part, depth) =>
      ["", ".", ".."].includes(part) || files?.readdirSync([folder, ...parts.slice(0, depth)].join("/")).includes(part),
  );
}

/** The names of the TZif files under a folder. */
export function namesInFolder(folder: string, depth = 1): string[] {
  const entries = attempt(() => withFiles(folder, (files) => files.readdirSync(folder))) ?? [];
  return entries.flatMap((entry) => {
    const path = `${folder}/${entry}`;
    const stats = NOT_ZONES.includes(entry)
      ? undefined
      : attempt(() => withFiles(path, (files) => files.statSync(path)));
    if (stats?.isFile()) return firstText(path).startsWith("TZif") ? [entry] : [];
    if (!stats?.isDirectory() || depth === MAX_DEPTH) return [];
    return namesInFolder(path, depth + 1).map((name) => `${entry}/${name}`);
  });
}

/** The release that a folder says it holds: in tzdata.zi on Linux, in +VERSION on macOS. */
export function folderVersion(folder: string): string | undefined {
  const version = (file: string): string | undefined =>
    /^(?:# version )?(\d\S*)/.exec(firstText(`${folder}/${file}`))?.[1];
  return version("tzdata.zi") ?? version("+VERSION");
}

function firstText(path: string): string {
  // To ask is far quicker than to fail.
  const bytes = filesFor(path)?.existsSync(path) && attempt(() => readStart(path, FIRST_TEXT_BYTES));
  return bytes ? decodeUtf8(bytes) : "";
}

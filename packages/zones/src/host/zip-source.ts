import { isBytes, refuse } from "@gotime/core/internal/arguments";
import { parseTzif } from "../formats/tzif.ts";
import { readZip } from "../formats/zip.ts";
import { cachedSource, type ListedSource } from "../sources/cached-source.ts";
import { filesFor, readFile, withFiles } from "./files.ts";

/**
 * The TZif files in an uncompressed zip archive, such as Go's zoneinfo.zip, given by its path or its bytes. It is read
 * when first asked. A missing archive is empty, and a corrupt one is then a `RangeError`.
 *
 * @example
 * loadZone("Asia/Tokyo", [zipSource("zoneinfo.zip"), embeddedSource]).name; // "Asia/Tokyo"
 */
export function zipSource(archive: string | Uint8Array): ListedSource {
  const isPath = typeof archive === "string";
  if (!isPath && !isBytes(archive)) refuse("archive", "a path or a Uint8Array", archive);
  let files: Map<string, () => Uint8Array> | undefined;
  const open = (): Map<string, () => Uint8Array> => {
    if (files) return files;
    const bytes = isPath ? readArchive(archive) : archive;
    files = bytes ? readZip(bytes, isPath ? archive : "(in memory)") : new Map();
    return files;
  };
  return cachedSource(
    (name) => {
      const contents = open().get(name);
      return contents && parseTzif(name, contents());
    },
    () => [...open().keys()].filter((name) => !name.endsWith("/")),
  );
}

function readArchive(path: string): Uint8Array | undefined {
  // As in Go, a folder here is a corrupt archive.
  const isFolder = filesFor(path)?.existsSync(path) && withFiles(path, (files) => files.statSync(path).isDirectory());
  return isFolder ? new Uint8Array() : readFile(path);
}

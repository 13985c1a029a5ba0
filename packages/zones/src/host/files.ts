// The host's files and environment, reached with no `node:` import so that this module loads anywhere.

import { MAX_TZIF_BYTES } from "../formats/tzif.ts";
import { ZoneError } from "../zone-error.ts";

type FileSystem = typeof import("node:fs");
type Permission = { name: "read"; path: string } | { name: "env"; variable: string };

/** Most zone files fit. */
const FIRST_READ_BYTES = 4096;

/** The errors, beside ENOENT, which mean that a path leads to no file that may be read, with Go's texts for them. */
const ERROR_TEXTS: Record<string, string> = {
  EACCES: "permission denied",
  EISDIR: "is a directory",
  ELOOP: "too many levels of symbolic links",
  // Windows says this of a name that no file can have, and every system of a link that is none.
  EINVAL: "invalid argument",
  ENAMETOOLONG: "file name too long",
  ENOTDIR: "not a directory",
  EPERM: "operation not permitted",
  ERR_ACCESS_DENIED: "permission denied",
};

/** Deno prompts or throws where it has no permission, so it is asked first. */
function isAllowed(permission: Permission): boolean {
  const { Deno } = globalThis as { Deno?: { permissions: { querySync(permission: Permission): { state: string } } } };
  return !Deno || Deno.permissions.querySync(permission).state === "granted";
}

/** The environment, if the runtime has one and lets `variable` be read. */
export function environmentFor(variable: string): NodeJS.ProcessEnv | undefined {
  return isAllowed({ name: "env", variable }) ? globalThis.process?.env : undefined;
}

/** The file system, if the runtime has one and lets `path` be read. */
export function filesFor(path: string): FileSystem | undefined {
  const host = globalThis.process;
  if (!isAllowed({ name: "read", path }) || host?.permission?.has("fs.read", path) === false) return undefined;
  return host?.getBuiltinModule?.("node:fs");
}

/**
 * The bytes of a file of at most 10 MiB, or `undefined` if there is no such file. One that may not be read, or is too
 * large, is a `ZoneError`. Any other fault, such as too many open files, is thrown as it is.
 */
export function readFile(path: string): Uint8Array | undefined {
  if (path.includes("\0")) throw new ZoneError("invalid argument", "a file name cannot hold a NUL");
  const bytes = readStart(path, MAX_TZIF_BYTES + 1);
  if (!bytes || bytes.length <= MAX_TZIF_BYTES) return bytes;
  throw new ZoneError(`time: file ${path} is too large`, "the limit is 10 MiB");
}

/** The first `limit` bytes of a file, or all of a shorter one. It fails as `readFile` does. */
export function readStart(path: string, limit: number): Uint8Array | undefined {
  return withFiles(path, (files) => {
    const descriptor = files.openSync(path, "r");
    try {
      // The size that a file reports cannot be trusted: it may be a pipe, or still growing.
      let bytes = new Uint8Array(Math.min(FIRST_READ_BYTES, limit));
      let length = 0;
      for (;;) {
        const count = files.readSync(descriptor, bytes, length, bytes.length - length, null);
        length += count;
        if (count === 0 || length === limit) return bytes.subarray(0, length);
        if (length < bytes.length) continue;
        const full = bytes;
        bytes = new Uint8Array(Math.min(2 * length, limit));
        bytes.set(full);
      }
    } finally {
      files.closeSync(descriptor);
    }
  });
}

/** What `read` makes of `path`, or `undefined` if nothing is there. What may not be read is a `ZoneError`. */
export function withFiles<T>(path: string, read: (files: FileSystem) => T): T | undefined {
  const files = filesFor(path);
  try {
    return files && read(files);
  } catch (error) {
    // Not `instanceof`: under Jest, the file system's errors come from another realm.
    const code = (error as NodeJS.ErrnoException | undefined)?.code ?? "";
    if (code === "ENOENT") return undefined;
    const text = ERROR_TEXTS[code];
    throw text ? new ZoneError(text, `cannot read ${path}`) : error;
  }
}

/** The result of `read`, or `undefined` for a `ZoneError`: for where a bad file counts as no file. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ZoneError) return undefined;
    throw error;
  }
}

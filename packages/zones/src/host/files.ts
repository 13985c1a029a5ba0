// The host's files and environment, reached with no `node:` import so that this module loads anywhere.

import { MAX_TZIF_BYTES } from "../formats/tzif.ts";
import { ZoneError } from "../zone-error.ts";

type FileSystem = typeof import("node:fs");
type Permission = { name: "read"; path: string } | { name: "env"; variable: string };

/** Most zone files fit. */
const FIRST_READ_BYTES = 4096;

/** Go's texts for the system's errors. */
const ERROR_TEXTS: Record<string, string> = {
  EACCES: "permission denied",
  EISDIR: "is a directory",
  ELOOP: "too many levels of symbolic links",
  ENAMETOOLONG: "file name too long",
  ENOTDIR: "not a directory",
  EPERM: "operation not permitted",
};

/** Deno prompts or throws where it has no permission, so it is asked first. */
function isAllowed(permission: Permission): boolean {
  const { Deno } = globalThis as { Deno?: { permissions: { querySync(permission: Permission): { state: string } } } };
  return !Deno || Deno.permissions.querySync(permission).state === "granted";
}

/** Whether the runtime has an environment, and lets this variable be read. */
export function canReadVariable(variable: string): boolean {
  return !!globalThis.process?.env && isAllowed({ name: "env", variable });
}

/** The file system, if the runtime has one and lets `path` be read. */
export function filesFor(path: string): FileSystem | undefined {
  const host = globalThis.process;
  if (!isAllowed({ name: "read", path }) || host?.permission?.has("fs.read", path) === false) return undefined;
  return host?.getBuiltinModule?.("node:fs");
}

/** The bytes of a file of at most 10 MiB, or `undefined` if there is no such file. Any other fault is a `ZoneError`. */
export function readFile(path: string): Uint8Array | undefined {
  if (path.includes("\0")) throw new ZoneError("invalid argument", "a file name cannot hold a NUL");
  const files = filesFor(path);
  if (!files) return undefined;
  let descriptor: number | undefined;
  let bytes = new Uint8Array(FIRST_READ_BYTES);
  let length = 0;
  try {
    descriptor = files.openSync(path, "r");
    // The size that a file reports cannot be trusted: it may be a pipe, or still growing.
    while (length <= MAX_TZIF_BYTES) {
      const count = files.readSync(descriptor, bytes, length, bytes.length - length, null);
      if (count === 0) return bytes.subarray(0, length);
      length += count;
      if (length < bytes.length) continue;
      const full = bytes;
      bytes = new Uint8Array(2 * length);
      bytes.set(full);
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return undefined;
    throw new ZoneError(ERROR_TEXTS[code] ?? message, `cannot read ${path}`);
  } finally {
    if (descriptor !== undefined) files.closeSync(descriptor);
  }
  throw new ZoneError(`time: file ${path} is too large`, "the limit is 10 MiB");
}

/** The result of `read`, or `undefined` if it throws: for where a bad file counts as no file. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

import fs from "node:fs";
import { afterEach, beforeEach, vi } from "vitest";
import { folderOf } from "./sample-files.ts";

const CORE = {
  "@gotime/core": await import("@gotime/core"),
  "@gotime/core/internal": await import("@gotime/core/internal"),
  "@gotime/core/internal/arguments": await import("@gotime/core/internal/arguments"),
  "@gotime/core/internal/encoding": await import("@gotime/core/internal/encoding"),
};

beforeEach(() => void vi.stubEnv("ZONEINFO", undefined));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

/** Moves /etc and /usr to a folder of these files, and gives the package as a program started there finds it. */
export async function machineWith(files, localtimeLink?: string) {
  const root = folderOf({ "etc/hosts": "", ...files });
  if (localtimeLink) fs.symlinkSync(`..${localtimeLink}`, `${root}/etc/localtime`);
  vi.restoreAllMocks();
  for (const method of ["openSync", "existsSync", "readlinkSync", "readdirSync", "statSync"]) {
    const real = fs[method];
    vi.spyOn(fs, method).mockImplementation((path, ...rest) =>
      real(/^\/(etc|usr\/(share|lib\/locale))\//.test(path) ? root + path : path, ...rest),
    );
  }
  vi.resetModules();
  // A second copy of core would refuse the Instants of the test.
  for (const [entry, module] of Object.entries(CORE)) vi.doMock(entry, () => module);
  return { ...(await import("@gotime/zones")), ...(await import("@gotime/zones/internal")) };
}

/** These files, in the system's zone folder. */
export function systemFiles(files) {
  return Object.fromEntries(Object.entries(files).map(([name, data]) => [`usr/share/zoneinfo/${name}`, data]));
}

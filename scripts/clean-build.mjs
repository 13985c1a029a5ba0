// Builds the packages into empty folders. turbo restores cached files without deleting stale ones, which must not ship.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { packages } from "./packages.mjs";

for (const { folder } of packages) rmSync(join(folder, "dist"), { recursive: true, force: true });
await import("./set-up.mjs");

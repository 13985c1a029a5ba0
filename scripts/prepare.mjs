// Builds the `gotime` package when npm installs it from a git URL. That clone has the root's tools and no workspace.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "./packages.mjs";

// pnpm runs this after every install of the workspace too, and npm runs it twice.
const isWorkspace = existsSync(join(root, "node_modules", ".pnpm"));
const isBuilt = existsSync(join(root, "dist"));

if (!isWorkspace && !isBuilt) await import("./root-package.mjs");

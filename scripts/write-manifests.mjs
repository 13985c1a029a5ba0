// Brings the manifests and tsconfig.json into line with the list in packages.mjs.

import { writeFileSync } from "node:fs";
import { derivedFiles } from "./manifests.mjs";

for (const [path, contents] of derivedFiles()) writeFileSync(path, `${JSON.stringify(contents, null, 2)}\n`);

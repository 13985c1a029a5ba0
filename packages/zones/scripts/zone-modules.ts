// Writes a module for each embedded name, so that `@gotime/zones/zone/Asia/Tokyo` holds that zone alone.
// The build runs it with the folder to write in, and the text with which the names of the packages start.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { embeddedSource, packedZone } from "../src/embedded/embedded-source.ts";

const [dist, scope] = process.argv.slice(2);

function write(path: string, text: string): void {
  mkdirSync(dirname(`${dist}/${path}`), { recursive: true });
  writeFileSync(`${dist}/${path}`, text);
}

for (const name of embeddedSource.names()) {
  const zone = `unpackZone(${JSON.stringify(name)}, ${JSON.stringify(packedZone(name))})`;
  write(
    `zone/${name}.js`,
    `import { unpackZone } from "${scope}zones/internal";\nexport const zone = /* @__PURE__ */ ${zone};\n`,
  );
  write(`zone/${name}.cjs`, `const { unpackZone } = require("${scope}zones/internal");\nexports.zone = ${zone};\n`);
}

const types = `import type { Zone } from "${scope}core";

/** The zone that this module is named after, from the embedded data. */
export declare const zone: Zone;
`;
write("zone.d.ts", types);
write("zone.d.cts", types);

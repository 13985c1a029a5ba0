import { join } from "node:path";
import { packages } from "../../../scripts/packages.mjs";

/** Each entry that users may import: its specifier, such as `@gotime/compat-go/testing`, its source and its page. */
export const PUBLIC_ENTRIES = packages.flatMap(({ name, folder, manifest, entries }) =>
  entries.map((entry) => ({
    specifier: entry === "index" ? manifest.name : `${manifest.name}/${entry}`,
    description: entry === "index" ? manifest.description : "",
    source: join(folder, "src", `${entry}.ts`),
    page: entry === "index" ? name : `${name}-${entry}`,
  })),
);

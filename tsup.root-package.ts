// The JavaScript of `gotime`: every package, in a folder of dist/.

import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { buildsOf } from "./tsup.config.ts";

export default readdirSync("packages", { withFileTypes: true })
  .filter((item) => item.isDirectory())
  .flatMap(({ name }) => buildsOf(resolve("packages", name), resolve("dist", name), "gotime/"));

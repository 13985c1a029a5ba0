import { join } from "node:path";
import ts from "typescript";
import { root } from "../../../scripts/packages.mjs";

const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);

/** The options of the workspace's tsconfig.json. */
export const compilerOptions = ts.parseJsonConfigFileContent(config, ts.sys, root).options;

import { join } from "node:path";
import ts from "typescript";
import { root } from "../packages.mjs";

const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);

/** The options of tsconfig.json, set to write files. Checking is the job of `npm run typecheck`. */
export const compilerOptions = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
  noEmit: false,
  noCheck: true,
};

/** A Rolldown plugin that takes the types out, and leaves names and syntax as they are. */
export const stripTypes = {
  name: "strip-types",
  transform(source, fileName) {
    const options = { ...compilerOptions, sourceMap: true };
    const { outputText, sourceMapText } = ts.transpileModule(source, { fileName, compilerOptions: options });
    // The compiler ends its output with the address of a map, and Rolldown writes its own.
    return { code: outputText.slice(0, outputText.lastIndexOf("//#")), map: sourceMapText };
  },
};

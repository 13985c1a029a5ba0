// Has api-extractor write a report of each public entry to api/, or to the folder that the argument names.

import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { packages, root } from "./packages.mjs";

const reportFolder = resolve(process.argv[2] ?? join(root, "api"));
const reportTempFolder = mkdtempSync(join(tmpdir(), "gotime-api-"));
const compilerOptions = { module: "nodenext", lib: ["es2022"], types: [], strict: true };
mkdirSync(reportFolder, { recursive: true });

for (const { name, folder, entries } of packages) {
  for (const entry of entries) {
    const file = join(folder, "dist/types", `${entry}.d.ts`);
    const reportFileName = entry === "index" ? name : `${name}-${entry}`;
    const config = ExtractorConfig.prepare({
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: file,
        newlineKind: "lf",
        compiler: { overrideTsconfig: { compilerOptions, files: [file] } },
        apiReport: { enabled: true, reportFileName, reportFolder, reportTempFolder, includeForgottenExports: true },
      },
      packageJsonFullPath: join(folder, "package.json"),
    });
    const messageCallback = (message) => {
      message.handled = message.logLevel !== "error";
    };
    if (!Extractor.invoke(config, { localBuild: true, messageCallback }).succeeded) process.exitCode = 1;
  }
}
rmSync(reportTempFolder, { recursive: true });

import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests read the sources, so they need no build. Tests of the built packages start a process.
    alias: [
      { find: /^@gotime\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@gotime\/([\w-]+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    // By default one core is left idle, which on two doubles the time.
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["**/test/**/*.test.ts"],
          exclude: ["**/node_modules/**", "**/*.ci.test.ts"],
          testTimeout: 60_000,
        },
      },
      {
        // These need more than Node: Go, zic, Chromium or another runtime.
        extends: true,
        test: {
          name: "ci",
          include: ["**/test/**/*.ci.test.ts"],
          globalSetup: "integration/test/run-folder.ts",
          testTimeout: 900_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
});

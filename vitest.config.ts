import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

const TESTS = ["**/test/**/*.test.ts"];
const NOT_UNIT_TESTS = ["**/node_modules/**", "**/*.ci.test.ts"];

/** Tests that replace globals, modules, the environment or `Local`. Each of these files gets modules of its own. */
const CHANGE_GLOBALS = [
  "conformance/test/answers.test.ts",
  "examples/fiscal-calendar/test/*.test.ts",
  "integration/test/values/in-apps.test.ts",
  "packages/civil/test/date/civil-date.test.ts",
  "packages/core/test/clock/*.test.ts",
  "packages/compat-go/test/{clock,location}/*.test.ts",
  "packages/compat-go/test/duration/duration.test.ts",
  "packages/compat-go/test/timers/{due-timers,host-clock,react-native,sparse-hosts}.test.ts",
  "packages/locale/test/intl/*.test.ts",
  "packages/temporal/test/polyfill.test.ts",
  "packages/zones/test/{host,intl,lookup}/*.test.ts",
  "packages/zones/test/names/canonical-name.test.ts",
];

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
    experimental: { fsModuleCache: true },
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: TESTS,
          exclude: [...NOT_UNIT_TESTS, ...CHANGE_GLOBALS],
          // To import the sources anew for each file would take as long as the tests do.
          isolate: false,
          pool: "threads",
          restoreMocks: true,
          unstubGlobals: true,
          testTimeout: 60_000,
        },
      },
      {
        extends: true,
        test: { name: "isolated", include: CHANGE_GLOBALS, exclude: NOT_UNIT_TESTS, testTimeout: 60_000 },
      },
      {
        // These need more than Node: Go, zic, a browser, a database or another runtime.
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

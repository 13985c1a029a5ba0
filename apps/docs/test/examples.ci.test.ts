import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PUBLIC_ENTRIES } from "../scripts/public-entries.mjs";
import { checkedModule } from "./examples/checked-module.ts";
import { ExampleProject } from "./examples/example-project.ts";
import { examplesOfMarkdown, examplesOfSource } from "./examples/find-examples.ts";
import { readRepositoryFile, repositoryFiles } from "./repository.ts";

const NAMESPACES = {
  time: "@gotime/compat-go",
  context: "@gotime/compat-go/context",
  timestamppb: "@gotime/compat-go/timestamppb",
  durationpb: "@gotime/compat-go/durationpb",
  json: "@gotime/codecs/json",
  postgres: "@gotime/codecs/postgres",
  mysql: "@gotime/codecs/mysql",
  sqlite: "@gotime/codecs/sqlite",
};
const imports = new Map(
  Object.entries(NAMESPACES).map(([name, entry]) => [name, `import * as ${name} from "${entry}";`]),
);
for (const { specifier, source } of PUBLIC_ENTRIES.filter(
  (entry) => !Object.values(NAMESPACES).includes(entry.specifier),
)) {
  // Its names, such as `default`, are words that any comment may have.
  if (specifier === "@gotime/eslint-plugin") continue;
  for (const name of Object.keys(await import(source))) imports.set(name, `import { ${name} } from "${specifier}";`);
}

imports.set("Temporal", 'import { Temporal } from "@js-temporal/polyfill";');

const files = repositoryFiles();
const blocks = files
  .filter((path) => /^apps\/docs\/.*\.md$|(^|\/)README\.md$/.test(path))
  .flatMap((path) => examplesOfMarkdown(path, readRepositoryFile(path)));
const docComments = files
  .filter((path) => /^packages\/[^/]+\/src\/.*\.ts$/.test(path))
  .flatMap((path) => examplesOfSource(path, readRepositoryFile(path), imports));

const faulty = [
  ["1 + 1; // 3", "line 2: shows 3 but gives 2"],
  ["1n; // 1", "shows 1 but gives 1n"],
  ['import { Instant } from "@gotime/core";\nInstant.fromUnix(0); // Instant.MAX', "line 3: shows Instant +2922"],
  ["Number(1); // throws RangeError", "but throws nothing"],
  ["BigInt(0.5); // throws TypeError", "but throws RangeError"],
  ["BigInt(0.5); // throws RangeError: another text", "but throws RangeError"],
  ["await Promise.reject(new Error('late'));", "Error: late"],
  ["export function unused() {\n  1; // 1\n}", "line 3: is never reached"],
  ["1; // 1 or so", "is not an expression"],
  ["export const n: string = 1;", "line 2: Type 'number' is not assignable"],
].map(([code, fault]) => ({ ...examplesOfMarkdown("faulty.md", `\`\`\`ts\n${code}\n\`\`\`\n`)[0], fault }));

let project: ExampleProject;
beforeAll(() => {
  project = new ExampleProject([...blocks, ...docComments, ...faulty]);
});
afterAll(() => project.remove());

describe.each([
  ["Markdown", blocks],
  ["doc comments", docComments],
])("the examples in %s", (_, examples) => {
  test("are found, with their results", () => {
    expect(examples.length).toBeGreaterThan(0);
    expect(examples.some((example) => checkedModule(example).results > 0)).toBe(true);
  });

  for (const example of examples) {
    test(`${example.path}:${example.line}`, () => expect(project.faultsOf(example)).toBe(""));
  }
});

describe("the runner", () => {
  for (const example of faulty) {
    test(`refuses ${JSON.stringify(example.code)}`, () => expect(project.faultsOf(example)).toContain(example.fault));
  }

  test("finds blocks in lists and quotes, and no other language", () => {
    const text = "- a\n  ```ts\n  one;\n  ```\n\n> ```ts\n> two;\n>\n> ```\n\n```go\nthree\n```\n";
    expect(examplesOfMarkdown("a.md", text).map(({ line, code }) => [line, code])).toEqual([
      [3, "one;\n"],
      [7, "two;\n\n"],
    ]);
  });

  test("imports the public names that a doc comment uses but does not declare", () => {
    const [{ code }] = examplesOfSource("a.ts", "/**\n * @example\n * const add = Instant.MAX;\n */", imports);
    expect(code.trim()).toBe('import { Instant } from "@gotime/core";\nconst add = Instant.MAX;');
  });
});

// The manual's other examples run in Node 20, whose JSON.parse gives a reviver no digits.

import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { folderWithBuiltPackages, RUNTIMES } from "../../../integration/test/built-packages.ts";
import { run } from "../../../integration/test/fresh-clone.ts";
import { readRepositoryFile } from "./repository.ts";

const folder = folderWithBuiltPackages();
afterAll(() => rmSync(folder, { recursive: true }));

test.each(["Node 26", "Bun", "Deno"])("the porting guide's reviver keeps the last digit of an int64 in %s", (name) => {
  const [, example] = /### Exact int64.*?```js\n(.*?)```/s.exec(
    readRepositoryFile("apps/docs/guide/porting-from-go.md"),
  );
  writeFileSync(join(folder, "example.mjs"), example);
  const [command, ...args] = RUNTIMES[name];
  expect(run(folder, command, ...args, "example.mjs")).toBe('{"ttl":31536000000000001}\n');
});

import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import { expect, test } from "vitest";
import plugin, * as named from "../src/index.ts";

test("the recommended config has every rule, and can stand beside a config that names the plugin", () => {
  const { recommended } = plugin.configs;
  expect(Object.keys(recommended.rules)).toEqual(Object.keys(plugin.rules).map((name) => `gotime/${name}`));
  expect(new Linter().verify("1 === 1", [recommended, { plugins: { gotime: plugin } }], "a.js")).toEqual([]);
});

test("what require gives has the plugin's members", () => {
  expect({ ...named }).toEqual({ ...plugin, default: plugin });
});

test("a TypeScript file without types is an error that says what to set", () => {
  const config = [{ files: ["*.ts"], languageOptions: { parser } }, plugin.configs.recommended];
  expect(() => new Linter().verify("1 === 1", config, "a.ts")).toThrow(/needs types: .* projectService: true/);
});

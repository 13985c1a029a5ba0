import { noCoercion } from "./rules/no-coercion.ts";
import { noIdentityComparison } from "./rules/no-identity-comparison.ts";
import { noLayoutSlip } from "./rules/no-layout-slip.ts";
import { noLostReceive } from "./rules/no-lost-receive.ts";
import { noUnusedResult } from "./rules/no-unused-result.ts";

// The types here name nothing of ESLint's, so they fit each of its versions.

type RuleName = "no-coercion" | "no-identity-comparison" | "no-layout-slip" | "no-lost-receive" | "no-unused-result";

interface Rule {
  create(context: unknown): Record<never, never>;
}

interface FlatConfig {
  name: string;
  plugins: Record<string, object>;
  rules: Record<string, "error">;
}

/** How ESLint names the plugin. */
export const meta: { name: string; namespace: string } = { name: "@gotime/eslint-plugin", namespace: "gotime" };

/** The rules, by name. None has options, and each needs typescript-eslint's typed linting. */
export const rules: Record<RuleName, Rule> = {
  "no-coercion": noCoercion,
  "no-identity-comparison": noIdentityComparison,
  "no-layout-slip": noLayoutSlip,
  "no-lost-receive": noLostReceive,
  "no-unused-result": noUnusedResult,
};

/** `recommended` is a flat config that makes each rule an error, as `gotime/NAME`. It sets no parser. */
export const configs: { recommended: FlatConfig } = {
  recommended: {
    name: "gotime/recommended",
    plugins: {
      get gotime(): object {
        return plugin;
      },
    },
    rules: Object.fromEntries(Object.keys(rules).map((name) => [`gotime/${name}`, "error"])),
  },
};

/** The plugin. Its members are exported by name too, for `require`. */
export const plugin: { meta: typeof meta; rules: typeof rules; configs: typeof configs } = { meta, rules, configs };

import { noCoercion } from "./rules/no-coercion.ts";
import { noIdentityComparison } from "./rules/no-identity-comparison.ts";
import { noIgnoredCalendar } from "./rules/no-ignored-calendar.ts";
import { noLayoutSlip } from "./rules/no-layout-slip.ts";
import { noLocationIdentity } from "./rules/no-location-identity.ts";
import { noLostCancel } from "./rules/no-lost-cancel.ts";
import { noLostReceive } from "./rules/no-lost-receive.ts";
import { noReturnedChannel } from "./rules/no-returned-channel.ts";
import { noTemporalMisread } from "./rules/no-temporal-misread.ts";
import { noTemporalSpread } from "./rules/no-temporal-spread.ts";
import { noTruthyReceive } from "./rules/no-truthy-receive.ts";
import { noTruthyTime } from "./rules/no-truthy-time.ts";
import { noUnusedResult } from "./rules/no-unused-result.ts";

// The types here name nothing of ESLint's, so they fit each of its versions.

type RuleName =
  | "no-coercion"
  | "no-identity-comparison"
  | "no-layout-slip"
  | "no-lost-receive"
  | "no-unused-result"
  | "no-ignored-calendar"
  | "no-temporal-misread"
  | "no-temporal-spread"
  | "no-location-identity"
  | "no-lost-cancel"
  | "no-returned-channel"
  | "no-truthy-receive"
  | "no-truthy-time";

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
  "no-ignored-calendar": noIgnoredCalendar,
  "no-layout-slip": noLayoutSlip,
  "no-location-identity": noLocationIdentity,
  "no-lost-cancel": noLostCancel,
  "no-lost-receive": noLostReceive,
  "no-returned-channel": noReturnedChannel,
  "no-temporal-misread": noTemporalMisread,
  "no-temporal-spread": noTemporalSpread,
  "no-truthy-receive": noTruthyReceive,
  "no-truthy-time": noTruthyTime,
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

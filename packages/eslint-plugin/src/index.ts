export { configs, meta, plugin as default, rules } from "./plugin.ts";

export { formatLocale, type LocaleOptions } from "./format-locale.ts";
export { formatRelative, type RelativeOptions } from "./format-relative.ts";
export { formatUnits, type UnitsOptions } from "./format-units.ts";
export { localeNames } from "./locale-names.ts";

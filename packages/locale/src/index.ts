export { formatLocale } from "./format-locale.ts";
export { formatLocaleRange } from "./format-locale-range.ts";
export { formatRelative, type RelativeOptions } from "./format-relative.ts";
export { formatUnits, type UnitsOptions } from "./format-units.ts";
export type { LocaleOptions } from "./intl/showing.ts";
export { localeNames } from "./locale-names.ts";

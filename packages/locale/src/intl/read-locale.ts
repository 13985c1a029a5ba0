import { refuse } from "@gotime/core/internal/arguments";

/**
 * The well-formed tags of a locale argument, where `en_US` means `en-US`. Intl must have one of them, or it would answer in
 * the host's language. `undefined` asks for just that.
 */
export function readLocale(locale: Intl.LocalesArgument): string[] | undefined {
  if (typeof Intl === "undefined") throw new Error("@gotime/locale needs Intl, which this runtime lacks");
  if (locale === undefined) return undefined;
  const isList = typeof locale === "object" && locale !== null && "length" in locale;
  const tags = (isList ? Array.from(locale) : [locale]).flatMap(wellFormed);
  if (Intl.DateTimeFormat.supportedLocalesOf(tags).length > 0) return tags;
  return refuse("locale", 'a tag that Intl has, such as "de-CH"', isList ? `${locale}` : locale, RangeError);
}

/** A list of the one tag, or an empty one. */
function wellFormed(tag: unknown): string[] {
  if (typeof tag !== "string" && Object(tag) !== tag) return [];
  try {
    return Intl.getCanonicalLocales(`${tag}`.replaceAll("_", "-"));
  } catch {
    return [];
  }
}

import type { LayoutNames } from "@gotime/format";
import { localeNames } from "@gotime/locale";
import { attempt, type Outcome } from "./attempt.ts";

/** Those on offer, each by its own name. A link may give any other tag. */
export const LANGUAGES: ReadonlyMap<string, string> = new Map([
  ["en", "English"],
  ["de", "Deutsch"],
  ["es", "Español"],
  ["fr", "Français"],
  ["pl", "Polski"],
  ["pt", "Português"],
  ["fi", "Suomi"],
  ["tr", "Türkçe"],
  ["el", "Ελληνικά"],
  ["ru", "Русский"],
  ["uk", "Українська"],
  ["ar", "العربية"],
  ["hi", "हिन्दी"],
  ["ja", "日本語"],
  ["zh", "中文"],
  ["ko", "한국어"],
]);

/** The names that layouts use in a language. English needs none: they are Go's, whatever the browser's Intl says. */
export function readNames(language: string): Outcome<LayoutNames | undefined> {
  return attempt(() => (language === "en" ? undefined : localeNames(language)));
}

// Finds every locale that this host's Intl has data for.

const letters = [..."abcdefghijklmnopqrstuvwxyz"];
const pairs = letters.flatMap((first) => letters.map((second) => first + second));
const languages = Intl.DateTimeFormat.supportedLocalesOf([
  ...pairs,
  ...pairs.flatMap((pair) => letters.map((letter) => pair + letter)),
]);
const regionNames = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
const regions = pairs.map((pair) => pair.toUpperCase()).filter((region) => regionNames.of(region));
const SCRIPTS = [
  "Adlm",
  "Arab",
  "Beng",
  "Cyrl",
  "Deva",
  "Guru",
  "Hans",
  "Hant",
  "Latn",
  "Olck",
  "Telu",
  "Tfng",
  "Vaii",
];

// Intl lists no locales, but it resolves a tag to itself only where it has data for it.
const hasOwnData = (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale === tag;
const withScripts = [...new Set(languages.map((tag) => tag.split("-")[0]))].flatMap((language) => [
  language,
  ...SCRIPTS.map((script) => `${language}-${script}`).filter(hasOwnData),
]);
export const locales = withScripts.flatMap((tag) => [
  tag,
  ...regions.map((region) => `${tag}-${region}`).filter(hasOwnData),
]);

/** The commit of each release, oldest first. */
export const RELEASES: readonly string[] = [
  "d7eaa4e", // 0.1.0
  "026c06a", // 0.1.0, with civil, locale, contexts and the lint rules
  "51dbf30", // 0.2.0
];

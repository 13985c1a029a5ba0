// People and Intl write a short month in several ways: `Sep`, `Sept`, `Sep.` and `Sept.`.

import { SHORT_NAME_LENGTH } from "@gotime/core/units";

const SEPTEMBER = 9;
const LETTERS = /^\p{L}+$/u;

/**
 * Adds to each month's short `names` the same without a dot, cut to three letters, and with the fourth letter that
 * people give to September and to a month of four letters. With `takesDot`, each may end in a dot.
 */
export function withShortVariants(
  names: string[][],
  longNames: readonly string[] | undefined,
  takesDot: boolean,
): string[][] {
  const bare = names.map((forms) => forms.map((name) => name.replace(/\.$/, "")));
  const taken = new Set(bare.flat());
  return bare.map((forms, index) => {
    const long = longNames?.[index] ?? "";
    const fourLetters =
      index + 1 === SEPTEMBER || long.length === SHORT_NAME_LENGTH + 1 ? long.slice(0, SHORT_NAME_LENGTH + 1) : "";
    const variants = forms
      .filter((name) => LETTERS.test(name))
      .flatMap((name) => [
        [...name].slice(0, SHORT_NAME_LENGTH).join(""),
        fourLetters.startsWith(name) ? fourLetters : name,
      ]);
    // A variant never takes the place of another month's own name.
    const all = [...new Set([...forms, ...variants.filter((variant) => !taken.has(variant))])];
    return takesDot ? all.flatMap((name) => [name, `${name}.`]) : all;
  });
}

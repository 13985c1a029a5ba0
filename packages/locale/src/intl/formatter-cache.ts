// Making one of Intl's formatters takes as long as fifty calls of it, so each is kept.

import { refuse } from "@gotime/core/internal/arguments";

const CAPACITY = 500;

/** A step for each part of a key. To join the parts into a string would cost as much as the formatting. */
type Tree = Map<unknown, unknown>;

const root: Tree = /* @__PURE__ */ new Map();
let size = 0;

function branch(tree: Tree, key: unknown): Tree {
  let next = tree.get(key) as Tree | undefined;
  if (!next) {
    next = new Map();
    tree.set(key, next);
  }
  return next;
}

/** Intl would answer in the host's language for a tag that it lacks. `undefined` asks for just that. */
function checkLocale(locale: Intl.LocalesArgument): void {
  if (typeof Intl === "undefined") throw new Error("@gotime/locale needs Intl, which this runtime lacks");
  try {
    if (locale === undefined || Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0) return;
  } catch {
    // A malformed tag gets the same error, since Intl's own may not name it.
  }
  refuse("locale", 'a tag that Intl has, such as "de-CH"', Array.isArray(locale) ? `${locale}` : locale, RangeError);
}

/** What `make` gives for these arguments. It must not read `options.zone`. A full cache starts afresh. */
export function cached<Options extends object, Made>(
  make: (locale: Intl.LocalesArgument, options: Options, zoneName?: string) => Made,
  locale: Intl.LocalesArgument,
  options: Options,
  zoneName?: string,
): Made {
  let tree = branch(branch(root, make), zoneName);
  if (Array.isArray(locale)) for (const tag of locale) tree = branch(tree, `${tag}`);
  else tree = branch(tree, locale instanceof Object ? `${locale}` : locale);
  for (const key of Object.keys(options)) {
    if (key !== "zone") tree = branch(branch(tree, key), options[key as keyof Options]);
  }
  let made = tree.get(root) as Made | undefined;
  if (made === undefined) {
    if (++size > CAPACITY) {
      root.clear();
      size = 0;
    }
    checkLocale(locale);
    made = make(locale, options, zoneName);
    tree.set(root, made);
  }
  return made;
}

// The site's search. Beside the usual search for words, a query that is a whole name or a topic puts that entry first.

import type { DefaultTheme } from "vitepress";
import { guideSections, referenceSections } from "./sections.ts";
import { TOPICS } from "./topics.ts";

interface Entry {
  id: string;
  title: string;
  titles: string[];
  text: string;
}

/** The queries that should find an entry first, one a line. */
function namesOf({ id, title }: Entry): string {
  const [, folder, page = "", anchor = ""] = /^\/(guide|api)\/([^#]*)\.html#(.*)$/.exec(id) ?? [];
  if (folder !== "api") return TOPICS[`${page}#${anchor}`]?.join("\n") ?? "";
  const name = title.replace("()", "");
  const [, member] = name.split(".");
  // So many options and types have a `zone` or a `year` that those are found only with their owner.
  if (member) return anchor.startsWith("property-") ? name : `${name}\n${member}`;
  const inNamespace = `${page === "compat-go" ? "time" : page.split("-").at(-1)}.${name}`;
  // A codec has the name of its type, and the type is what a reader wants.
  if (page.startsWith("codecs") && /^(?:instant|date|time|dateTime|duration|span)$/.test(name)) return inNamespace;
  return `${name}\n${inNamespace}`;
}

// VitePress sends the functions below to the browser as text, so they can use nothing from outside themselves.

/** A name is one term that starts with `=`. It comes as written and in lower case, so `addDate` is not `AddDate`. */
function tokenize(text: string, field?: string): string[] {
  const names = text.split("\n").map((line) => line.replace(/[^\p{L}\p{N}]/gu, ""));
  const wholes = names.filter(Boolean).flatMap((name) => [`=${name.toLowerCase()}`, `==${name}`]);
  if (field === "names") return wholes;
  const words = text.toLowerCase().split(/[^\p{L}\p{N}]+/u);
  return field === undefined ? [...words, ...wholes] : words;
}

export const search: { provider: "local"; options: DefaultTheme.LocalSearchOptions } = {
  provider: "local",
  options: {
    miniSearch: {
      _splitIntoSections: (file: string, html: string) =>
        /[\\/]api[\\/][^\\/]+$/.test(file) ? referenceSections(html) : guideSections(html),
      options: {
        fields: ["names", "title", "titles", "text"],
        extractField: (entry: Entry, field: string) => (field === "names" ? namesOf(entry) : entry[field as "id"]),
        tokenize,
        processTerm: (term: string) => term,
      },
      searchOptions: {
        boost: { names: 100, title: 4, text: 2, titles: 1 },
        fuzzy: (term: string) => (term.startsWith("=") ? false : 0.2),
        prefix: (term: string) => !term.startsWith("="),
        // The same name is a class or function before it is a member, and a topic before either.
        boostDocument: (id: string, _term: string, stored?: { title?: string }) =>
          id.startsWith("/guide/") ? 1.5 : stored?.title?.includes(".") ? 0.7 : 1,
      },
    },
  },
};

// The site's search. Beside the usual search for words, a query that is a whole name or a topic puts that entry first.

import { basename, dirname } from "node:path";
import type { DefaultTheme } from "vitepress";
import { guideSections, referenceSections, type Section } from "./sections.ts";
import { TOPICS } from "./topics.ts";

interface Entry {
  id: string;
  title: string;
  titles: string[];
  text: string;
}

function sectionsOf(file: string, html: string): Section[] {
  if (basename(file) === "playground.md")
    return [{ anchor: "", titles: ["Playground"], text: "Try a layout, inspect a timestamp, measure a distance" }];
  return basename(dirname(file)) === "api" ? referenceSections(html) : guideSections(html);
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

/**
 * A name is one term, as written and in lower case, so that `addDate` is not `AddDate`. It starts with more `=` than a fuzzy
 * search for a word can bridge.
 */
function tokenize(text: string, field?: string): string[] {
  const names = text.split("\n").map((line) => line.replace(/[^\p{L}\p{N}]/gu, ""));
  const wholes = names.filter(Boolean).flatMap((name) => [`=======${name.toLowerCase()}`, `========${name}`]);
  if (field === "names") return wholes;
  const words = text.toLowerCase().split(/[^\p{L}\p{N}]+/u);
  return field === undefined ? [...words, ...wholes] : words;
}

export const search: { provider: "local"; options: DefaultTheme.LocalSearchOptions } = {
  provider: "local",
  options: {
    miniSearch: {
      _splitIntoSections: sectionsOf,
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
        // A guide comes before a class or a function, and that before a member. The benchmark's tables name everything.
        boostDocument: (id: string, _term: string, stored?: { title?: string }) => {
          if (id.startsWith("/guide/")) return id.startsWith("/guide/performance") ? 0.5 : 2;
          return stored?.title?.includes(".") ? 0.7 : 1;
        },
      },
    },
  },
};

// Cuts a page into the entries of the search index.

/** What one result stands for. `titles` ends with its own. */
export interface Section {
  anchor: string;
  titles: string[];
  text: string;
}

interface Part {
  level: number;
  anchor: string;
  title: string;
  html: string;
}

const HEADING = /<h(\d) id="([^"]*)"[^>]*>(.*?)<a class="header-anchor".*?<\/h\1>/g;
const PROPERTY_ROW = /<td><a id="(property-[^"]*)"><\/a> <code>(\w+)\??<\/code>(.*?)<\/tr>/gs;
const DECLARATION_LEVEL = 3;
const MEMBER_LEVEL = 5;
/** Whether a heading is a member's, and not one such as "Returns". */
const isName = (title: string): boolean => /^[a-z]\w*$|\(\)$/.test(title);

const textOf = (html: string): string => html.replace(/<[^>]*>/g, "").trim();

function partsOf(html: string): Part[] {
  const headings = [...html.matchAll(HEADING)];
  return headings.map(({ 0: whole, 1: level, 2: anchor = "", 3: title = "", index }, place) => ({
    level: Number(level),
    anchor,
    title: textOf(title),
    html: html.slice(index + whole.length, headings[place + 1]?.index),
  }));
}

/** A section for each heading of a guide. */
export function guideSections(html: string): Section[] {
  const path: string[] = [];
  return partsOf(html).map(({ level, anchor, title, html }) => {
    path.splice(level - 1, Infinity, title);
    return { anchor, titles: [...path], text: textOf(html) };
  });
}

/** A section for a page of the reference, and one for each name on it. A member is titled with its class. */
export function referenceSections(html: string): Section[] {
  const [first, ...parts] = partsOf(html);
  if (!first) return [];
  let section: Section = { anchor: first.anchor, titles: [first.title], text: "" };
  const sections = [section];
  let owner = "";
  const start = (anchor: string, name: string, text = ""): Section => {
    sections.push({ anchor, titles: [first.title, name], text });
    return sections.at(-1) as Section;
  };
  for (const { level, anchor, title, html } of parts) {
    if (level === DECLARATION_LEVEL) {
      owner = title;
      section = start(anchor, title);
    } else if (level === MEMBER_LEVEL && isName(title) && !owner.endsWith("()"))
      section = start(anchor, `${owner}.${title}`);
    for (const [, row = "", name, rest = ""] of html.matchAll(PROPERTY_ROW))
      start(row, `${owner}.${name}`, textOf(rest));
    // Tables and code repeat common names, which would crowd the results.
    section.text += ` ${textOf(html.replace(/<table.*?<\/table>|<div class="language-.*?<\/pre>/gs, ""))}`;
  }
  return sections;
}

import { type DefaultTheme, defineConfig } from "vitepress";
import { PUBLIC_ENTRIES } from "../scripts/public-entries.mjs";
import { search } from "./search/index.ts";

function guide(text: string, pages: Record<string, string>): DefaultTheme.SidebarItem {
  return { text, items: Object.entries(pages).map(([page, title]) => ({ text: title, link: `/guide/${page}` })) };
}

export default defineConfig({
  title: "gotime",
  description: "Exact dates and times for TypeScript, and Go's time package without its overflow faults",
  head: [["link", { rel: "icon", href: "/clock.svg" }]],
  // The default themes' comments are too faint.
  markdown: { theme: { light: "github-light-high-contrast", dark: "github-dark-default" } },
  themeConfig: {
    logo: { src: "/clock.svg", alt: "" },
    search,
    nav: [
      { text: "Guide", link: "/guide/getting-started", activeMatch: "^/guide/" },
      { text: "API", link: "/api/", activeMatch: "^/api/" },
      { text: "Playground", link: "/playground" },
    ],
    sidebar: [
      guide("Start", {
        "getting-started": "Getting started",
        recipes: "Recipes",
        comparison: "Comparison with other libraries",
      }),
      guide("Dates and times", {
        instants: "Instants and timestamps",
        durations: "Durations",
        dates: "Dates, rounding and differences",
        "wall-times": "Times without a time zone",
        intervals: "Intervals and series",
        zones: "Time zones",
        calendars: "Calendars",
        "range-and-overflow": "Range and overflow",
      }),
      guide("Formatting and parsing", {
        layouts: "Layouts",
        "wire-formats": "Timestamps and serialization",
        languages: "Localization",
      }),
      guide("Porting Go code", {
        "porting-from-go": "Porting from Go",
        timers: "Timers and select",
        channels: "Channels and contexts",
        "go-services": "Calling Go services",
        linting: "ESLint rules",
      }),
      guide("Integrations", {
        databases: "Databases and JSON",
        frameworks: "Test runners and frameworks",
        temporal: "Temporal",
      }),
      guide("Reference", {
        errors: "Errors",
        glossary: "Glossary",
        performance: "Performance",
        design: "Design",
      }),
      {
        text: "API reference",
        link: "/api/",
        items: PUBLIC_ENTRIES.map(({ specifier, page }) => ({ text: specifier, link: `/api/${page}` })),
      },
    ],
  },
  // The packages use BigInt literals and native class fields.
  vite: { build: { target: "es2022" } },
});

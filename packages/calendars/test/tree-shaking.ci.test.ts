import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import * as calendars from "@gotime/calendars";
import { expect, test } from "vitest";

const { build } = createRequire(new URL("../../../integration/", import.meta.url))("esbuild");
const resolveDir = fileURLToPath(new URL("../dist", import.meta.url));

// The years 2012 and 2013 of each table.
const CHINESE_TABLE = "43693,2741";
const DANGI_TABLE = "35421,2733";

/** Text that only a calendar's own code holds: its id, one of its months or eras, and a piece of its table. */
const MARKS = {
  buddhist: ['"buddhist"', '"be"'],
  chinese: ['"chinese"', "Twelfth", CHINESE_TABLE],
  coptic: ['"coptic"', "Baramhat"],
  dangi: ['"dangi"', "Twelfth", DANGI_TABLE],
  ethiopicAmeteAlem: ['"ethioaa"', "Meskerem"],
  ethiopic: ['"ethiopic"', "Meskerem"],
  hebrew: ['"hebrew"', "Tishri"],
  indian: ['"indian"', "Chaitra"],
  islamicCivil: ['"islamic-civil"', "Ramadan"],
  islamicTabular: ['"islamic-tbla"', "Ramadan"],
  islamicUmalqura: ['"islamic-umalqura"', "Ramadan", "firstYear:1300"],
  japanese: ['"japanese"', "reiwa"],
  julian: ['"julian"'],
  persian: ['"persian"', "Farvardin"],
  roc: ['"roc"', "broc"],
};

test.each(Object.keys(calendars))(
  "a bundle of %s from the built package holds no other calendar, nor Intl",
  async (name) => {
    const { outputFiles } = await build({
      stdin: { contents: `export { ${name} as calendar } from "./index.js"`, resolveDir },
      // The workspace's paths lead to the sources, and users get the builds.
      tsconfigRaw: {},
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    const marks = new Set([...Object.values(MARKS).flat(), "Intl"]);
    expect([...marks].filter((mark) => outputFiles[0].text.includes(mark)).sort()).toEqual([...MARKS[name]].sort());
  },
);

import type { Calendar } from "@gotime/core";
import { epochDayOfDate } from "@gotime/core/internal";
import { commonEra } from "@gotime/core/internal/encoding";
import type { Era } from "./rules/arithmetic-calendar.ts";
import { renumberedGregorian } from "./rules/roman-months.ts";

/** From the newest. Meiji is used only from its sixth year, when Japan took up the Gregorian calendar. */
const ERAS: readonly { code: string; yearOne: number; from: [year: number, month: number, day: number] }[] = [
  { code: "reiwa", yearOne: 2019, from: [2019, 5, 1] },
  { code: "heisei", yearOne: 1989, from: [1989, 1, 8] },
  { code: "showa", yearOne: 1926, from: [1926, 12, 25] },
  { code: "taisho", yearOne: 1912, from: [1912, 7, 30] },
  { code: "meiji", yearOne: 1868, from: [1873, 1, 1] },
];

function imperialEra(year: number, epochDay: number): Era {
  const era = ERAS.find(({ from }) => epochDay >= epochDayOfDate(...from));
  return era ? [era.code, year - era.yearOne + 1] : commonEra(year);
}

/**
 * The Japanese calendar. `year` is the Gregorian year; `era` and `eraYear` follow the reigns, and change in mid-year:
 * `meiji` (from 1873), `taisho`, `showa`, `heisei` and `reiwa`, which has no end. Before 1873 they are `ce` and `bce`.
 *
 * @example
 * toCivil(Instant.fromUnix(0), { calendar: japanese }).eraYear; // 45
 */
export const japanese: Calendar = /* @__PURE__ */ renumberedGregorian("japanese", 0, imperialEra);

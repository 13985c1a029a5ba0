// biome-ignore format: one name a line would hide the list
export const ETHIOPIAN_MONTH_NAMES = [
  "Meskerem", "Tekemt", "Hedar", "Tahsas", "Ter", "Yekatit", "Megabit",
  "Miazia", "Genbot", "Sene", "Hamle", "Nehasse", "Pagumen",
];

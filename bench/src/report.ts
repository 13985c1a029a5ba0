/** A figure to two or three digits; nothing for one that was not measured. */
export function figure(value: number): string {
  return Number.isFinite(value) ? Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en") : "";
}

/** Prints a table as Markdown. */
export function table(head: string[], rows: string[][]): void {
  console.log(`${[head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")}\n`);
}

/** Prints a table under a heading, without its empty rows and columns; nothing if no row is left. */
export function section(heading: string, head: string[], rows: string[][]): void {
  const filled = rows.filter((row) => row.slice(1).some(Boolean));
  if (filled.length === 0) return;
  const isUsed = (_: string, column: number): boolean => filled.some((row) => row[column]);
  console.log(`### ${heading}\n`);
  table(
    head.filter(isUsed),
    filled.map((row) => row.filter(isUsed)),
  );
}

/** `text`, marked if its target is missed, which also makes the command fail. */
export function verdict(text: string, isMet: boolean): string {
  if (!isMet) process.exitCode = 1;
  return isMet ? text : `${text} MISSED`;
}

/** A ratio that should be no more than `most`; nothing where one of its sides was not measured. */
export function ratioWithin(ratio: number, most: number): string {
  return Number.isFinite(ratio) && ratio > 0 ? verdict(`${ratio.toFixed(2)}x`, ratio <= most) : "";
}

/** The geometric mean of the ratios that were measured. */
export function geometricMean(ratios: number[]): number {
  const logarithms = ratios.map(Math.log).filter(Number.isFinite);
  return Math.exp(logarithms.reduce((a, b) => a + b, 0) / logarithms.length);
}

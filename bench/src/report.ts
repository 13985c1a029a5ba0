/** A figure to two or three digits; nothing for one that was not measured. */
export function figure(value: number): string {
  return Number.isFinite(value) ? Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en") : "";
}

/** Prints a table as Markdown. */
export function table(head: string[], rows: string[][]): void {
  console.log(`${[head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")}\n`);
}

/** `text`, marked if its target is missed, which also makes the command fail. */
export function verdict(text: string, isMet: boolean): string {
  if (!isMet) process.exitCode = 1;
  return isMet ? text : `${text} MISSED`;
}

/** A ratio that should lie from `least` to `most`; nothing where one of its sides was not measured. */
export function ratioWithin(ratio: number, least: number, most: number): string {
  return Number.isFinite(ratio) && ratio > 0 ? verdict(`${figure(ratio)}x`, ratio >= least && ratio <= most) : "";
}

/** The geometric mean of the ratios that were measured. */
export function geometricMean(ratios: number[]): number {
  const logarithms = ratios.map(Math.log).filter(Number.isFinite);
  return Math.exp(logarithms.reduce((a, b) => a + b, 0) / logarithms.length);
}

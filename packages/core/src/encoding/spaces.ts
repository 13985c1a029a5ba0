/** The text with a plain space for each no-break space, which Intl writes in times and beside units. Its length stays. */
export function withPlainSpaces(text: string): string {
  return text.replace(/[\u00a0\u202f]/g, " ");
}

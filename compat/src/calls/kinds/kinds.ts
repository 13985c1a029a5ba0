import type { Arguments } from "../../../../conformance/src/questions/arguments.ts";

/** Kinds of argument, as source text: a list to pick from, or a function that makes one. Either may use other `$kind`s. */
export type Kinds = Record<string, readonly string[] | ((random: Arguments) => string)>;

/** Splits at white space. */
export const words = (text: string): string[] => text.trim().split(/\s+/);

/** Splits at line ends and at ` | `. */
export const choices = (text: string): string[] => text.trim().split(/\s*\n\s*| \| /);

export const quoted = (texts: string[]): string[] => texts.map((text) => JSON.stringify(text));

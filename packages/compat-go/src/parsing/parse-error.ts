import { refuse } from "@gotime/core/internal/arguments";
import { joinBytes, mismatchMessage } from "@gotime/format/internal";

const FIELDS = ["Layout", "Value", "LayoutElem", "ValueElem", "Message"] as const;

/** Thrown for text that does not fit its layout. `message` and the fields are Go's. */
export class ParseError extends Error {
  override name = "ParseError";
  /** The whole layout. */
  declare readonly Layout: string;
  /** The whole text. */
  declare readonly Value: string;
  /** The element that was expected, or nothing where the fault lies with the text as a whole. */
  declare readonly LayoutElem: string;
  /** The text from where reading stopped. Where Go stops inside a character, the rest of it is U+FFFD. */
  declare readonly ValueElem: string;
  /** Such as `: month out of range`, or nothing where the text is just not of the element's form. */
  declare readonly Message: string;
  /** What to do about text that only looks right, such as a no-break space. Go has no such field. */
  declare readonly hint?: string;

  /** Go's `&time.ParseError{…}`: a field that is left out is empty. */
  constructor(
    fields: { Layout?: string; Value?: string; LayoutElem?: string; ValueElem?: string; Message?: string } = {},
  ) {
    if (typeof fields !== "object" || fields === null) refuse("fields", "an object such as { Message }", fields);
    const texts = FIELDS.map((name) => {
      const { [name]: text = "" } = fields;
      return typeof text === "string" ? text : refuse(name, "a string", text);
    }) as Parameters<typeof mismatchMessage>;
    super(mismatchMessage(...texts));
    for (const [index, name] of FIELDS.entries()) this[name] = joinBytes(texts[index] as string);
  }

  /** The same text as `message`. */
  Error(): string {
    return this.message;
  }
}

import { ask, askNextRelease, askRelease } from "../answers/ask.ts";
import { type Answers, type Call, isResult } from "../answers/questions.ts";
import type { Difference, Findings } from "../findings.ts";
import type { Options } from "../options.ts";
import { RELEASES } from "../releases.ts";
import { STORED_FORMS, type StoredForm } from "./stored-forms.ts";
import { fill } from "./templates.ts";

const VALUES_FOR_EACH_FORM = 150;

interface Written {
  form: StoredForm;
  /** The source of the stored text, bytes or message. */
  stored: string;
  /** What the form holds of the value, as the release shows it. */
  kept: string;
}

/** Has a release write values, and the working tree open them. */
export async function compareStored(release: string, options: Options, today: string): Promise<Findings> {
  const forms = STORED_FORMS.filter(({ name }) => options.only.test(name));
  const written = await write((calls) => askRelease(release, calls), forms, options.seed);
  const reads = written.map(({ form: { name, read, kept }, stored }): Call => {
    const opened = `((s) => ${read})(${stored})`;
    return { name, source: kept ? `((v) => ${kept})(${opened})` : opened };
  });
  const [released, current] = await Promise.all([askRelease(release, reads), ask({ packages: today, calls: reads })]);

  const differences = written.flatMap(({ form, kept }, index): Difference[] => {
    const [then, now] = [released.outcomes[index], String(current.outcomes[index])];
    // A format can lose something, such as an offset's seconds. Then the release's own reading is the value.
    if (now === kept || (isResult(then) && now === then)) return [];
    return [{ name: form.name, call: reads[index]?.source ?? "", was: kept, now }];
  });
  const unwritten = notAmong(written, forms);
  const faults: string[] = [];
  if (release === RELEASES.at(-1)) {
    // A form that the latest release does not write is new, or has a mistake in it.
    const next = await write((calls) => askNextRelease(today, calls), unwritten, options.seed);
    faults.push(
      ...notAmong(next, unwritten).map(({ name }) => `neither a release nor the working tree writes ${name}`),
    );
  }
  const summary = `${written.length} values in ${forms.length - unwritten.length} forms`;
  return { part: "stored", release, count: written.length, summary, differences, faults, details: [] };
}

function notAmong(written: Written[], forms: StoredForm[]): StoredForm[] {
  return forms.filter((form) => !written.some((each) => each.form === form));
}

async function write(
  askBuild: (calls: Call[]) => Promise<Answers>,
  forms: StoredForm[],
  seed: number,
): Promise<Written[]> {
  const samples = forms.flatMap((form) =>
    fill(form.value, VALUES_FOR_EACH_FORM, seed).map((value, index) => {
      const [writing] = fill(form.write, 1, seed + index);
      const apply = (body = "v"): Call => ({ name: form.name, source: `((v) => ${body})(${value})` });
      return { form, calls: [apply(writing), apply(form.kept)] };
    }),
  );
  const { outcomes } = await askBuild(samples.flatMap(({ calls }) => calls));
  return samples.flatMap(({ form }, index) => {
    const [stored, kept] = outcomes.slice(2 * index, 2 * index + 2);
    return isResult(stored) && isResult(kept) ? [{ form, stored, kept }] : [];
  });
}

import { SIGNATURES } from "../../../integration/test/values/signatures.ts";
import { variableOf } from "../answers/entries.ts";
import type { Call } from "../answers/questions.ts";
import { RELEASES } from "../releases.ts";

/** The class of each kind of receiver. */
const CLASSES: Record<string, string> = {
  instant: "core.Instant",
  duration: "duration.Duration",
  date: "civil.CivilDate",
  dateTime: "civil.CivilDateTime",
  timeOfDay: "civil.TimeOfDay",
  interval: "civil.Interval",
  Time: "time.Time",
  Duration: "time.Duration",
  Location: "time.Location",
};

const GETTERS = /#(unix(Seconds|Milli|Micro|Nano)|isFinite|isEmpty|daysInMonth|weekday|yearDay|isoWeek|date|time)$/;

/** They have scenarios on the virtual clock instead. */
const READ_THE_CLOCK = ["time.Since", "time.Until"];

/** Arguments that a released function came to take later, by the last release whose types refused them. */
const LATER_SIGNATURES: [lastWithout: string, template: RegExp][] = [
  ["51dbf30", /^(civil.(startOf|startOfNext|roundTo)|format.format|locale.formatRelative)\(\$date(Time)?,/],
  ["51dbf30", /^temporal.toTemporalDuration\(\$(step|unitSpan),/],
  ["51dbf30", /^(civil.(add|format)Span|locale.formatUnits)\(.*\$unitSpan/],
];

/** Whether a template passes nothing that the release's function had yet to take. */
export function isTakenBy(release: string, template: string): boolean {
  return !LATER_SIGNATURES.some(
    ([lastWithout, later]) => RELEASES.indexOf(release) <= RELEASES.indexOf(lastWithout) && later.test(template),
  );
}

/** Templates for the signatures that the integration tests list, as far as the release has their names. */
export function signatureTemplates(released: Set<string>): Call[] {
  return SIGNATURES.flatMap(([kinds, names]) => {
    const args = kinds.replace(/\w+/g, "$$$&").replaceAll(" ", ", ");
    return names.map((listed): Call => {
      const [receiver = "", member] = listed.split("#");
      if (member === undefined) {
        const name = listed.replace(/^[^.]+/, variableOf);
        return { name, source: `${name}(${args})` };
      }
      const source = `$${receiver}.${member}${GETTERS.test(listed) ? "" : `(${args})`}`;
      return { name: `${CLASSES[receiver]}#${member}`, source };
    });
  }).filter(({ name }) => released.has(name) && !READ_THE_CLOCK.includes(name));
}

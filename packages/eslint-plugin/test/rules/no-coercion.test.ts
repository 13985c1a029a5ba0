import { expect, test } from "vitest";
import { lint, testRule } from "../linting.ts";

testRule("no-coercion", {
  sound: [
    "d.Seconds() < e.Seconds(); t.Unix() - u.Unix(); new Date() < new Date()",
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the code to lint
    '`took ${d}`; "took " + d.String(); String(t); "in " + t.Location()',
    'typeof d; void d; "Add" in d; d instanceof Object',
    "times.sort((a, b) => a.Compare(b)); times.map(String).sort(); [i].sort(Instant.compare)",
    "if (maybe) d; !maybe; maybe || d; maybe && d; maybe ?? d; void (maybe ? d : e).Abs()",
    "if (durations[3]) d; const [first] = durations; if (first) d; const last = durations[9]; if (!last) d",
    "declare const limits: Record<string, time.Duration>; limits.read || d; const { write } = limits; write || d",
    "declare const job: { timeout: time.Duration } | undefined; if (job?.timeout) d",
    "class Duration { valueOf() { return 1; } } new Duration() < new Duration()",
  ],
  faulty: [
    [
      'import { Interval } from "@gotime/civil"; declare const slots: Interval<Instant>[]; slots.sort()',
      "compare the start of each",
    ],
    ["t < u", "< throws on Times: write a.Before(b).", { fixed: "t.Before(u)" }],
    ["t >= u", "write a.Compare(b) >= 0", { fixed: "t.Compare(u) >= 0" }],
    ["d > e", "write a.Greater(b)", { fixed: "d.Greater(e)" }],
    ["(maybe ?? d) < e", "write a.Less(b)", { fixed: "(maybe ?? d).Less(e)" }],
    ["i > j", "write a.isAfter(b)", { fixed: "i.isAfter(j)" }],
    ["i <= j", "write !a.isAfter(b)", { fixed: "!i.isAfter(j)" }],
    ["i >= j", "write !a.isBefore(b)", { fixed: "!i.isBefore(j)" }],
    ["l < m", "write Duration.compare(a, b) < 0", { fixed: "Length.compare(l, m) < 0" }],
    ["(Length: number) => l < m", "write Duration.compare(a, b) < 0"],
    ["day < CivilDate.MAX", "on CivilDates", { fixed: "day.isBefore(CivilDate.MAX)" }],
    ["[day].sort()", "pass CivilDate.compare", { fixed: "[day].sort(CivilDate.compare)" }],
    ["day + 1", "date.add({ days })"],
    ["d > 0", "Durations"],
    ["maybe < d", "Durations"],
    ['"took " + d', "write String(value)", { fixed: '"took " + String(d)' }],
    ['i + "!"', "write String(value)", { fixed: 'String(i) + "!"' }],
    ['let text = ""; text += maybe', "write String(value)", { fixed: 'let text = ""; text += String(maybe)' }],
    ["d + e", "+ throws on Durations: write d.Add(e)"],
    ["5 * time.Second", "d.Mul(n)"],
    ["i - j", "between(from, to)"],
    ["let total = l; total += m", "d.add(e)"],
    ["let next = d; next++", "++ throws"],
    ["-d", "d.Neg()"],
    ["+t", "write t.UnixMilli()"],
    ["Number(d)", "write d.Seconds()"],
    ["times.sort()", "sorted by their text", { fixed: "times.sort((a, b) => a.Compare(b))" }],
    ["durations.toSorted()", "pass (a, b)", { fixed: "durations.toSorted((a, b) => a.Compare(b))" }],
    ["[i, j].sort()", "pass Instant.compare", { fixed: "[i, j].sort(Instant.compare)" }],
    ["[l, m].sort()", "pass Duration.compare", { fixed: "[l, m].sort(Length.compare)" }],
    ["[maybe, d].sort()", "sorted by their text"],
    ["(list: time.Time[] | time.Duration[]) => list.sort()", "sorted by their text"],
    ["(x: time.Duration | time.Time) => x < x", "throws on"],
    ["(x: string | number) => x + d", "write d.Add(e)"],
    ["times.sort(undefined)", "sorted by their text"],
    ["if (d) e", "a zero one is true too: test d.IsZero()."],
    ["!l", "test d.equals(Duration.ZERO)"],
    ["d || time.Second", "IsZero"],
    ["d && work", "IsZero"],
    ["while (signal.aborted && d) e", "IsZero"],
    ["time.Since(t) ? 1 : 2", "IsZero"],
    ["for (; d; ) e", "IsZero"],
    ["do e; while (d)", "IsZero"],
    ["Boolean(d)", "IsZero"],
    ["(job: { timeout: time.Duration }) => { job.timeout ||= d; }", "IsZero"],
    ["({ timeout = d }: { timeout?: time.Duration }) => !timeout", "IsZero"],
  ],
});

test("without strictNullChecks, any Duration may be missing", () => {
  expect(lint(["if (d) e"], { strict: false })).toEqual([[]]);
});

test("with noUncheckedIndexedAccess, the type of an item is believed", () => {
  const [missing, present] = lint(["!durations[0]", "!([d] as const)[0]"], { noUncheckedIndexedAccess: true });
  expect([missing.length, present.length]).toEqual([0, 1]);
});

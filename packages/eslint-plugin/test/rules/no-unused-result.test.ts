import { testRule } from "../linting.ts";

testRule("no-unused-result", {
  sound: [
    "try { day.add({ months: 1 }, { monthEnd: 'reject' }); } catch {}",
    "const later = t.Add(d); void d.Mul(2); time.Parse(time.Kitchen, '3:04PM'); timer.Reset(d); CivilDate.from('2024-03-04')",
    "const log = { keep: (x: time.Time) => x }; log.keep(t); times.pop()",
  ],
  faulty: [
    ["d.Mul(2);", "Mul() gives a new Duration and changes nothing"],
    ["t.Add(d);", "Add() gives a new Time"],
    ["maybe?.Abs();", "Abs() gives a new Duration"],
    ["day.add({ days: 1 });", "add() gives a new CivilDate"],
    ['import { add } from "@gotime/duration"; add(i, l);', "add() gives a new Instant"],
    ["time.MakeChan<number>().SendCase(1);", "await c.Send(value)"],
  ],
});

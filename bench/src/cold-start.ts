// Prints the milliseconds from importing the library named by the argument to its first formatted time in a zone.

// It imports nothing else: a module that touched Intl first would spare Luxon the loading of ICU's data.
const ZONE = "America/New_York";

const start = performance.now();
if (process.argv[2] === "gotime") {
  const time = await import("@gotime/compat-go");
  time.Now().In(time.LoadLocation(ZONE)).Format(time.RFC3339);
} else {
  const { DateTime } = await import("luxon");
  DateTime.now().setZone(ZONE).toISO();
}
console.log(performance.now() - start);

export {};

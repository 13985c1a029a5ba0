/** The English names, from Sunday. */
export const WEEKDAY_NAMES: readonly string[] = [
  "Sunday",
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
];

/** The letters in `Jan` and `Mon`. */
export const SHORT_NAME_LENGTH = 3;

/** The hour at which a 12-hour clock starts again. */
export const NOON = 12;

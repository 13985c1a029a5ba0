// What an element of a layout stands for. Those of the time of day stand together, from HOUR to MERIDIEM.

export const LITERAL = 0;
export const YEAR = 1;
export const SHORT_YEAR = 2;
export const MONTH = 3;
export const MONTH_NAME = 4;
export const DAY = 5;
export const YEAR_DAY = 6;
export const WEEKDAY = 7;
export const HOUR = 8;
export const HOUR_12 = 9;
export const MINUTE = 10;
export const SECOND = 11;
export const FRACTION = 12;
export const MERIDIEM = 13;
export const OFFSET = 14;
export const ZONE_NAME = 15;

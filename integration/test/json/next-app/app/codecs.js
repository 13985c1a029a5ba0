import { date, dateTime, duration, instant, time } from "@gotime/codecs/json";

export const codecs = { instant, date, time, dateTime, duration };

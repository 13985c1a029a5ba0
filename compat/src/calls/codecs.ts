/** A value for each codec, by the codec's name. */
export const VALUE_OF_CODEC = {
  instant: "$plainInstant",
  date: "$plainDate",
  time: "civil.TimeOfDay.at($recentInstant)",
  dateTime: "$plainDateTime",
  duration: "$plainDuration",
  span: "civil.spanBetween($recentInstant, $recentInstant)",
} as const;

type CodecName = keyof typeof VALUE_OF_CODEC;

const SCALARS: CodecName[] = ["instant", "date", "time", "dateTime", "duration"];

/** The codecs of each entry. */
export const CODECS: Record<string, CodecName[]> = {
  codecsJson: [...SCALARS, "span"],
  codecsPostgres: [...SCALARS, "span"],
  codecsMysql: SCALARS,
  codecsSqlite: SCALARS,
};

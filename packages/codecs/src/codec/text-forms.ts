// The shapes of ISO 8601 and SQL text. Only Postgres has long years without a sign, years BC and infinities.

import type { TextForm } from "./codec.ts";

/** With ISO 8601's long years, which an Instant's JSON may have. */
export const RFC_3339: TextForm = {
  pattern: /^(?:\d{4}|[+-]\d{6,})-\d\d-\d\d[Tt ]\d\d:\d\d:\d\d(?:\.\d+)?(?:[Zz]|[+-]\d\d:\d\d)$/,
  example: "2024-03-04T05:06:07Z",
};

export const ISO_DATE: TextForm = { pattern: /^(?:\d{4}|[+-]\d{6,})-\d\d-\d\d$/, example: "2024-03-04" };

export const ISO_TIME: TextForm = { pattern: /^\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/, example: "05:06:07" };

export const ISO_DATE_TIME: TextForm = {
  pattern: /^(?:\d{4}|[+-]\d{6,})-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/,
  example: "2024-03-04T05:06:07",
};

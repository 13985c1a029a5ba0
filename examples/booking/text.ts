// Writes bookings and invoices for people. The dates and amounts follow the reader's locale.

import type { Interval } from "@gotime/civil";
import type { Instant } from "@gotime/core";
import { formatLocale, formatLocaleRange } from "@gotime/locale";
import type { Invoice } from "./billing.ts";
import { zone } from "./office.ts";

export function slotText({ start, end }: Interval<Instant>, locale: string): string {
  return formatLocaleRange(start, end, locale, { zone, dateStyle: "medium", timeStyle: "short" });
}

export function invoiceText({ period, due, lines }: Invoice, locale: string): string {
  const euros = new Intl.NumberFormat(locale, { style: "currency", currency: "EUR" });
  const total = lines.reduce((sum, { cents }) => sum + cents, 0);
  // An interval excludes its end, but people expect to see the last day.
  const days = formatLocaleRange(period.start, period.end.add({ days: -1 }), locale, { dateStyle: "long" });
  return [
    `${days}: ${euros.format(total / 100)}, due ${formatLocale(due, locale, { dateStyle: "long" })}`,
    ...lines.map(({ room, during, cents }) => `  ${room}, ${slotText(during, locale)}: ${euros.format(cents / 100)}`),
  ].join("\n");
}

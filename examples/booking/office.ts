import type { Zone } from "@gotime/core";
import { loadZone } from "@gotime/zones";

/** Opening hours, weekly bookings and billing periods all follow the office's clocks. */
export const zone: Zone = loadZone("Europe/Berlin");

export { UseVirtualClock, type VirtualClock } from "./virtual-clock/virtual-clock.ts";

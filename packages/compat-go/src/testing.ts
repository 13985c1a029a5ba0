/// <reference path="./host-types.ts" preserve="true" />

export { UseVirtualClock, type VirtualClock } from "./virtual-clock/virtual-clock.ts";

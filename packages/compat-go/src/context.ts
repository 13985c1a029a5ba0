/// <reference path="./host-types.ts" preserve="true" />

export { AfterFunc } from "./context/after-func.ts";
export { Background, Deadline, WithCancel, WithCancelCause } from "./context/derive.ts";
export { Canceled, Cause, DeadlineExceeded, Err, Is } from "./context/errors.ts";
export { WithDeadline, WithTimeout } from "./timers/timeouts.ts";

/// <reference path="./host-types.ts" preserve="true" />

export { AfterFunc } from "./context/after-func.ts";
export { Background, Deadline, TODO, WithCancel, WithCancelCause, WithoutCancel } from "./context/derive.ts";
export { Canceled, Cause, DeadlineExceeded, Err, Is } from "./context/errors.ts";
export { WithDeadline, WithDeadlineCause, WithTimeout, WithTimeoutCause } from "./timers/timeouts.ts";

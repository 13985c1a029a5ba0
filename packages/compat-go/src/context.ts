/// <reference path="./host-types.ts" preserve="true" />

export { AfterFunc } from "./context/after-func.ts";
export {
  Background,
  Deadline,
  TODO,
  Value,
  WithCancel,
  WithCancelCause,
  WithoutCancel,
  WithValue,
} from "./context/derive.ts";
export { Canceled, Cause, DeadlineExceeded, Err, Is } from "./context/errors.ts";
export { WithDeadline, WithDeadlineCause, WithTimeout, WithTimeoutCause } from "./context/timeouts.ts";

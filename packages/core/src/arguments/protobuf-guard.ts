// Protobuf libraries take any object for a Timestamp or a Duration, and would send the fields that it lacks as zero. All of
// them read `nanos`, so each class has a getter of that name, which throws. But some code reads every getter, as Jest does
// to show a difference. The getter `gotime.walk`, which stands just before `nanos`, tells such a walk from a library.

let walked: object | undefined;

/** The getter `gotime.walk`. */
export function noteWalk(value: object): undefined {
  walked = value;
}

/** The getter `nanos`. */
export function nanosOf(value: object, title: string, advice: string): undefined {
  if (walked !== value) refuseAsMessage(title, advice);
  walked = undefined;
}

/** Throws the error for a value that is used as a message. */
export function refuseAsMessage(title: string, advice: string): never {
  throw new TypeError(`${title} is no protobuf message: use ${advice}`);
}

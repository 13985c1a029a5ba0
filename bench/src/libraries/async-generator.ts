import { asyncTask, type Library, type Task } from "../jobs.ts";
import { cycle } from "../streams.ts";

export default (({ millis }) => {
  const pull = (): Task => {
    const values = cycle(millis);
    return asyncTask(
      () => values.next(),
      ({ value }) => value,
    );
  };
  return { chanRecv: pull, chanIterate: pull };
}) satisfies Library;

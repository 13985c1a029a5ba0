import { type Library, task } from "../jobs.ts";

function onTime(): void {}

export default (({ durationMillis }) => ({
  afterFunc: task((i) => {
    clearTimeout(setTimeout(onTime, durationMillis[i]!));
    return true;
  }),
})) satisfies Library;

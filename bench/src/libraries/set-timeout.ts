import { type Library, task } from "../jobs.ts";

const HOUR_MILLIS = 3_600_000;

function onTime(): void {}

export default (({ durationMillis }) => ({
  afterFunc: task((i) => {
    clearTimeout(setTimeout(onTime, durationMillis[i]!));
    return true;
  }),
  timerReset: () => {
    const timers = durationMillis.map(() => setTimeout(onTime, HOUR_MILLIS).unref());
    return task((i) => timers[i]!.refresh() !== undefined);
  },
  withTimeout: task((i) => {
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), durationMillis[i]! + 1000);
    clearTimeout(timer);
    controller.abort();
    return controller.signal.aborted;
  }),
})) satisfies Library;

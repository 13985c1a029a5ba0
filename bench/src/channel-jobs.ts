import * as time from "@gotime/compat-go";
import { asyncTask, type Library, task } from "./jobs.ts";
import { pending } from "./streams.ts";

const BUFFER_SIZE = 64;

function onTime(): void {}

async function sendForEver(channel: time.Chan<number>, values: number[]): Promise<never> {
  for (;;) for (let index = 0; index < values.length; index++) await channel.Send(values[index]!);
}

/** A buffered channel whose sender is always ready, so that the time of a receive includes that of a send. */
function busyChannel(values: number[]): time.Chan<number> {
  const channel = time.MakeChan<number>(BUFFER_SIZE);
  void sendForEver(channel, values);
  return channel;
}

/** compat-go's timers, channels and Select. */
export const channelJobs: Library = ({ millis, durationMillis }) => ({
  afterFunc: () => {
    const delays = durationMillis.map((value) => time.Millisecond.Mul(value));
    return task((i) => time.AfterFunc(delays[i]!, onTime).Stop());
  },
  timerReset: () => {
    const timers = millis.map(() => time.AfterFunc(time.Hour, onTime).Unref());
    return task((i) => timers[i]!.Reset(time.Hour));
  },
  withTimeout: () => {
    const delays = durationMillis.map((value) => time.Millisecond.Mul(value + 1000));
    return task((i) => {
      const [signal, cancel] = time.WithTimeout(undefined, delays[i]!);
      cancel();
      return signal.aborted;
    });
  },
  chanRecv: () => {
    const channel = busyChannel(millis);
    return asyncTask(
      () => channel.Recv(),
      ([value]) => value,
    );
  },
  chanIterate: () => {
    const values = busyChannel(millis)[Symbol.asyncIterator]();
    return asyncTask(
      () => values.next(),
      ({ value }) => value,
    );
  },
  selectPromises: asyncTask(
    (i) => time.Select({ late: pending(), reply: Promise.resolve(millis[i]!) }),
    ({ key, value }) => `${key} ${value}`,
  ),
  selectChans: () => {
    const [left, right] = [busyChannel(millis), busyChannel(millis)];
    // Select chooses at random, so only the source of the value can be checked.
    return asyncTask(
      () => time.Select({ left, right }),
      ({ value }) => millis.includes(value!),
    );
  },
});

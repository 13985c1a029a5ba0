import * as time from "@gotime/compat-go";
import { expect, test } from "vitest";

test("TrySend and TryRecv meet a waiting partner, and never wait", async () => {
  const c = time.MakeChan();
  expect([c.TrySend(1), c.TryRecv()]).toEqual([false, undefined]);
  const received = c.Recv();
  expect(c.TrySend(2)).toBe(true);
  expect(await received).toEqual([2, true]);
  const sent = c.Send(3);
  expect(c.TryRecv()).toEqual([3, true]);
  await sent;
  c.Close();
  expect(c.TryRecv()).toEqual([undefined, false]);
  expect(() => c.TrySend(4)).toThrow("send on closed channel");
});

test("ChannelOf receives from its channel in every way, and ends with it", async () => {
  const c = time.MakeChan(4);
  const channel = time.ChannelOf(c);
  expect(channel.TryRecv()).toBeUndefined();
  const selected = time.Select({ channel });
  const times = [1, 2, 3, 4].map((seconds) => time.Unix(seconds, 0));
  for (const t of times) c.TrySend(t);
  c.Close();
  expect(await selected).toEqual({ key: "channel", value: times[0] });
  const received = [await channel];
  for await (const t of channel) received.push(t);
  expect(received).toEqual(times.slice(1));
  expect(await channel).toBe(time.ZeroTime);
  expect(() => time.ChannelOf(channel)).toThrow("c must be a channel from MakeChan()");
});

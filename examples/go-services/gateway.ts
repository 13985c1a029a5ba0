// The TypeScript service in the middle. It checks each request, and passes it on to the backend.

import { type Client, Code, ConnectError, type ServiceImpl } from "@connectrpc/connect";
import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";
import * as durationpb from "@gotime/compat-go/durationpb";
import * as timestamppb from "@gotime/compat-go/timestamppb";
import { handleCall } from "./handle-call.ts";
import type { Leases } from "./leases.ts";
import { makeCall } from "./make-call.ts";

/** Stands for the gateway's own work, which uses up a part of the deadline. */
export const OWN_WORK: time.Duration = time.Millisecond.Mul(20);

export function gateway(backend: Client<typeof Leases>, log: (line: string) => void): ServiceImpl<typeof Leases> {
  async function forward<T>(ctx: AbortSignal, request: string, send: () => Promise<T>): Promise<T> {
    const deadline = context.Deadline(ctx);
    log(`gateway: ${request}, ${deadline ? `${time.Until(deadline).String()} left` : "no deadline"}`);
    try {
      await time.Sleep(OWN_WORK, ctx);
      return await send();
    } catch (error) {
      log(`gateway: failed: ${(error as Error).message}`);
      throw error;
    }
  }

  return {
    expiry: (request, call) =>
      handleCall(call, async (ctx) => {
        if (!timestamppb.IsValid(request)) throw new ConnectError("invalid start", Code.InvalidArgument);
        const start = timestamppb.AsTime(request);
        const reply = await forward(ctx, `Expiry(${start.Format(time.RFC3339Nano)})`, () =>
          makeCall(ctx, (options) => backend.expiry(timestamppb.New(start), options)),
        );
        return timestamppb.New(timestamppb.AsTime(reply));
      }),

    sleep: (request, call) =>
      handleCall(call, async (ctx) => {
        if (!durationpb.IsValid(request)) throw new ConnectError("invalid duration", Code.InvalidArgument);
        const d = durationpb.AsDuration(request);
        const reply = await forward(ctx, `Sleep(${d.String()})`, () =>
          makeCall(ctx, (options) => backend.sleep(durationpb.New(d), options)),
        );
        return durationpb.New(durationpb.AsDuration(reply));
      }),
  };
}

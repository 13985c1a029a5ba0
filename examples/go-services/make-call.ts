import { type CallOptions, Code, ConnectError } from "@connectrpc/connect";
import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";

/** gRPC allows eight digits, which is about 28 hours. */
const MAX_TIMEOUT_MS = 99_999_999;

/** Makes a call that ends with `ctx`, and tells the server how much time is left. */
export async function makeCall<T>(ctx: AbortSignal, send: (options: CallOptions) => Promise<T>): Promise<T> {
  const deadline = context.Deadline(ctx);
  // Connect reads 0 as "no timeout", so send at least 1 ms.
  const timeoutMs = deadline && Math.min(Math.max(Number(time.Until(deadline).Milliseconds()), 1), MAX_TIMEOUT_MS);
  try {
    return await send({ signal: ctx, timeoutMs });
  } catch (error) {
    const isLate = ConnectError.from(error).code === Code.DeadlineExceeded;
    throw context.Err(ctx) ?? (isLate ? context.DeadlineExceeded : error);
  }
}

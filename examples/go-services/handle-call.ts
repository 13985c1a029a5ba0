import { Code, ConnectError, type HandlerContext } from "@connectrpc/connect";
import * as time from "@gotime/compat-go";
import * as context from "@gotime/compat-go/context";

/** Runs `work` with a context that has the caller's deadline, and is cancelled if the caller gives up. */
export async function handleCall<T>(call: HandlerContext, work: (ctx: AbortSignal) => Promise<T>): Promise<T> {
  const left = call.timeoutMs();
  const [ctx, cancel] =
    left === undefined ? context.WithCancel(undefined) : context.WithTimeout(undefined, time.Millisecond.Mul(left));
  // Connect also aborts at the deadline. Passing that on would turn DeadlineExceeded into Canceled.
  const stop = context.AfterFunc(call.signal, () => {
    if (ConnectError.from(call.signal.reason).code !== Code.DeadlineExceeded) cancel();
  });
  try {
    return await work(ctx);
  } catch (error) {
    if (!context.Is(error, context.DeadlineExceeded)) throw ConnectError.from(error);
    throw new ConnectError(context.DeadlineExceeded.message, Code.DeadlineExceeded);
  } finally {
    stop();
    cancel();
  }
}

import { AbortController, AbortSignal } from "abort-controller";
import { expect, test, vi } from "vitest";

for (const [name, value] of Object.entries({
  AbortController,
  AbortSignal,
  DOMException: undefined,
  MessageChannel: undefined,
}))
  vi.stubGlobal(name, value);
vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
const time = await import("@gotime/compat-go");
const context = await import("@gotime/compat-go/context");

test("a timeout aborts, with a reason", async () => {
  const [parent] = context.WithTimeout(context.Background(), time.Millisecond);
  const [child] = context.WithCancel(parent);
  const error = await time.Sleep(time.Hour, child).catch((reason) => reason);
  expect([`${error}`, child.aborted, child.reason]).toEqual(["TimeoutError: context deadline exceeded", true, error]);
  expect(context.Is(error, context.DeadlineExceeded)).toBe(true);
  expect(context.Cause(child)).toBe(context.DeadlineExceeded);
});

test("a cause is kept", async () => {
  const [ctx, cancel] = context.WithCancelCause(undefined);
  const selected = time.Select({ ctx });
  cancel("enough");
  expect([context.Err(ctx), context.Cause(ctx), (await selected).value]).toEqual([
    context.Canceled,
    "enough",
    "enough",
  ]);
});

test("the program's own signal, which has no reason, counts as cancelled, even if its event is stopped", async () => {
  const controller = new AbortController();
  controller.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
  const [child] = context.WithCancel(controller.signal);
  controller.abort();
  for (const ctx of [controller.signal, child]) {
    expect(context.Cause(ctx)).toBe(context.Canceled);
    await expect(time.Sleep(time.Hour, ctx)).rejects.toSatisfy((error) => context.Is(error, context.Canceled));
  }
});

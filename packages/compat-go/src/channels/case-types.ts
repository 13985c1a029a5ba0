import type { Chan, SendCase } from "./chan.ts";
import type { Channel } from "./channel.ts";

/** The cases whose result is a key and a value alone. `undefined` and `null` are Go's nil channel, which is never ready. */
export type SelectCase = Channel | AbortSignal | PromiseLike<unknown> | undefined | null;

/** What `TrySelect` takes: the cases that can say at once whether they are ready. */
export type TryCase = Channel | Chan<unknown> | SendCase<unknown> | AbortSignal | undefined | null;

/** What `Select` takes. */
export type Case = SelectCase | TryCase | AsyncIterator<unknown, unknown, never>;

type Stream<T> = Chan<T> | AsyncIterator<T, unknown, never>;

type Outcome<Key, Kind, NoOk> =
  Kind extends PromiseLike<unknown>
    ? { key: Key; value: Awaited<Kind> } & NoOk
    : Kind extends SendCase<unknown>
      ? { key: Key; value: undefined } & NoOk
      : Kind extends Stream<infer T>
        ? { key: Key; value: T; ok: true } | { key: Key; value: undefined; ok: false }
        : { key: Key; value: unknown } & NoOk;

/** Lets `ok` be destructured beside `key` and `value` where some case has it. */
type NoOkAmong<Kinds> = [Extract<Kinds, Stream<unknown>>] extends [never] ? unknown : { ok?: undefined };

/**
 * The case that was taken, and its value: a timer's Time, a signal's reason, a promise's result, or `undefined` for a
 * send. A data channel and an async iterator also give `ok`, which is false once they have ended.
 */
export type Selected<Cases> = {
  [Key in keyof Cases]-?: [Cases[Key]] extends [SelectCase]
    ? {
        key: Key extends number ? `${Key}` : Key;
        value: NonNullable<Cases[Key]> extends AbortSignal ? unknown : Awaited<NonNullable<Cases[Key]>>;
      } & NoOkAmong<Cases[keyof Cases]>
    : Outcome<Key extends number ? `${Key}` : Key, NonNullable<Cases[Key]>, NoOkAmong<Cases[keyof Cases]>>;
}[keyof Cases];

import type { Cancel } from "./abort.ts";

interface Link<T> {
  readonly item: T;
  previous: Link<T> | undefined;
  next: Link<T> | undefined;
}

/** First in, first out, and an item can leave early. All in constant time, which neither an array nor a Set gives. */
export class Queue<T> {
  size = 0;
  private head: Link<T> | undefined;
  private tail: Link<T> | undefined;

  get first(): T | undefined {
    return this.head?.item;
  }

  push(item: T): void {
    const link = { item, previous: this.tail, next: undefined };
    if (this.tail) this.tail.next = link;
    else this.head = link;
    this.tail = link;
    this.size++;
  }

  /** Takes the first item of a queue that has one. */
  shift(): T {
    const link = this.head as Link<T>;
    this.unlink(link);
    return link.item;
  }

  /** `push`, for an item that leaves by a single call of the result. */
  join(item: T): Cancel {
    this.push(item);
    const link = this.tail as Link<T>;
    return () => this.unlink(link);
  }

  private unlink({ previous, next }: Link<T>): void {
    if (previous) previous.next = next;
    else this.head = next;
    if (next) next.previous = previous;
    else this.tail = previous;
    this.size--;
  }
}

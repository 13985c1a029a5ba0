import type { Instant } from "@gotime/core";
import { compareMoments } from "@gotime/core/internal";

interface Entry {
  readonly deadline: Instant;
  readonly callback: () => unknown;
  readonly holdsProcess: boolean;
  /** Breaks ties. */
  readonly serial: number;
  /** Its place in the heap, which lets a cancel remove it at once. */
  index: number;
}

/** The virtual clock's timers as a binary heap: earliest first, and among equals, first come. */
export class TimerQueue {
  private readonly heap: Entry[] = [];
  private added = 0;
  /** How many of them would hold a real process. */
  holding = 0;

  get first(): Entry | undefined {
    return this.heap[0];
  }

  add(deadline: Instant, callback: () => unknown, holdsProcess: boolean): Entry {
    const entry = { deadline, callback, holdsProcess, serial: this.added++, index: this.heap.length };
    if (holdsProcess) this.holding++;
    this.heap.push(entry);
    this.sift(entry);
    return entry;
  }

  /** Does nothing if it has left already. */
  remove(entry: Entry): void {
    if (this.heap[entry.index] !== entry) return;
    if (entry.holdsProcess) this.holding--;
    const last = this.heap.at(-1) as Entry;
    this.swap(entry, last);
    this.heap.pop();
    if (last !== entry) this.sift(last);
  }

  private sift(entry: Entry): void {
    for (;;) {
      const parent = entry.index > 0 ? this.heap[(entry.index - 1) >> 1] : undefined;
      const left = this.heap[2 * entry.index + 1];
      const right = this.heap[2 * entry.index + 2];
      const child = left && right && precedes(right, left) ? right : left;
      if (parent && precedes(entry, parent)) this.swap(entry, parent);
      else if (child && precedes(child, entry)) this.swap(entry, child);
      else return;
    }
  }

  private swap(a: Entry, b: Entry): void {
    [a.index, b.index] = [b.index, a.index];
    this.heap[a.index] = a;
    this.heap[b.index] = b;
  }
}

function precedes(a: Entry, b: Entry): boolean {
  return (compareMoments(a.deadline, b.deadline) || a.serial - b.serial) < 0;
}

// Plays a program on the virtual clock, as go/scripts does under testing/synctest.

import * as time from "@gotime/compat-go";
import { UseVirtualClock, type VirtualClock } from "@gotime/compat-go/testing";
import { Player } from "./player.ts";
import { MAIN } from "./programs.ts";
import type { Step } from "./steps.ts";

/** Only these are awaited, as in code that a person would write. */
const CAN_BLOCK = /^(Send|Recv|Select|Sleep|time\.Sleep)/;

export interface Outcome {
  /** What happened and when, in sorted order. */
  events: string[];
  /** The steps, in the order in which they began. */
  order: number[];
}

class ProgramPlayer extends Player {
  readonly order: number[] = [];
  private readonly program: Step[];

  constructor(clock: VirtualClock, program: Step[]) {
    super(clock);
    this.program = program;
  }

  /** Takes the steps of the goroutine that step `by` starts. */
  async run(by: number): Promise<void> {
    for (const [id, step] of this.program.entries()) {
      if (step.by !== by) continue;
      this.order.push(id);
      if (step.op === "go") this.run(id);
      else if (step.op === "Advance") await this.clock.Advance(time.DurationOf(step.n ?? 0));
      else if (step.op === "Wait") await this.wait(id);
      else if (CAN_BLOCK.test(step.op)) await this.take(id, step);
      else this.take(id, step);
    }
  }

  protected override calledBack(id: number, words: string): void {
    super.calledBack(id, words);
    this.run(id);
  }

  /** The count shows whether all that could happen has. */
  private async wait(id: number): Promise<void> {
    await this.clock.Wait();
    this.log(id, "waited for", this.events.length, "events");
  }
}

/** What `program` has done by the time that its main goroutine ends. */
export async function playProgram(program: Step[]): Promise<Outcome> {
  using clock = UseVirtualClock();
  const player = new ProgramPlayer(clock, program);
  const main = player.run(MAIN);
  await (program.some(({ op }) => op === "Advance") ? main : clock.Run(main));
  return { events: [...player.events].sort(), order: player.order };
}

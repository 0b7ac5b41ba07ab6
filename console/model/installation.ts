// All that goes back and forth in time together: the machine, and the cards that it has punched.
import type { Processor } from '../../emulator/processor.js';
import type { Card } from '../../peripherals/card.js';
import type { StackerName } from '../../peripherals/stacker.js';
import type { System, SystemState } from '../../peripherals/system.js';
import type { Program } from './program.js';

export interface PunchedCard {
  readonly card: Card;
  readonly pocket: StackerName;
}

export interface InstallationState {
  readonly system: SystemState;
  readonly punched: readonly PunchedCard[];
}

export class Installation {
  readonly cpu: Processor;
  /** In the order of punching, which the stackers do not keep. The last card is still in the feed. */
  punched: PunchedCard[] = [];

  constructor(
    readonly system: System,
    readonly program: Program,
  ) {
    this.cpu = system.cpu;
    system.punch.onStacked = (card, pocket) => this.punched.push({ card, pocket });
  }

  /** All that was punched, the card in the feed too. */
  cardsPunched(): Card[] {
    const { cardInFeed } = this.system.punch;
    return [...this.punched.map(({ card }) => card), ...(cardInFeed ? [cardInFeed] : [])];
  }

  save(): InstallationState {
    return { system: this.system.save(), punched: [...this.punched] };
  }

  restore({ system, punched }: InstallationState): void {
    this.system.restore(system);
    this.punched = [...punched];
  }
}

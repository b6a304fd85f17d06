import type { RecipeInput, RecipeStep } from '../recipe';
import { namesakeKey } from '../../mnemonics';

/** Stands for every pass, for a step that failed before its passes were known. */
export const EVERYWHERE = '*';

/** What the steps so far have made and failed to make. Steps are counted from 1. */
export class Progress {
  private readonly made = new Map<string, string>();
  private readonly failed = new Set<string>();
  /** The step that should have overwritten a channel, and did not. */
  private readonly spoiled = new Map<string, number>();

  addResult(step: number, outputIndex: number, containerId: string, channelId: string): void {
    this.made.set(`${step} ${outputIndex + 1} ${containerId}`, channelId);
  }

  addFailure(step: number, { overwrites, inputs: [first] }: RecipeStep, containerId: string): void {
    this.failed.add(`${step} ${containerId}`);
    if (overwrites && first) this.spoiled.set(`${namesakeKey(first.mnemonic)} ${containerId}`, step);
  }

  resultFor({ step, result = 1 }: RecipeInput, containerId: string): string | undefined {
    return this.made.get(`${step} ${result} ${containerId}`);
  }

  /** The step that an input waits for in vain. Reading the channel without it would give another number. */
  blockerOf({ step, mnemonic }: RecipeInput, containerId: string): number | undefined {
    const places = [containerId, EVERYWHERE];
    if (places.some((place) => this.failed.has(`${step} ${place}`))) return step;
    return places.map((place) => this.spoiled.get(`${namesakeKey(mnemonic)} ${place}`)).find(Boolean);
  }
}

import type { Container } from '../../document/model';
import { containerName } from '../../document/queries';
import type { UserFunction } from '../../functions/function';

import { functionId } from '../../functions/source';
import { outputOf, type Setup } from '../../functions/setup';
import { callsOf, type Call } from '../make/calls';
import { portableSettings } from '../make/left-out';
import { isFunctionStep, setupOf } from '../../steps/step';
import type { RecipeStep } from '../recipe';
import type { Site } from './site';

/** Finds the runs that a survey has already, so that applying a recipe again smooths nothing twice. */
export class EarlierRuns {
  private readonly unclaimed: Set<Call>;

  constructor(private readonly site: Site) {
    const steps = site.start.steps.filter(isFunctionStep).filter(({ isOn }) => isOn);
    this.unclaimed = new Set(steps.flatMap(callsOf));
  }

  /** The survey's own call that does just what `setup` would in this container, if there is one. */
  claim(step: RecipeStep, fn: UserFunction, container: Container, setup: Setup): Call | undefined {
    const keyOf = ({ slots, parameters, output, passAbsent, settings, limit }: Setup): string =>
      JSON.stringify([
        slots,
        parameters.map(({ value, zones = {}, channelId }) => [value, Object.entries(zones).sort(), channelId]),
        fn.signature.outputMnemonic ?? outputOf(output, fn.signature, undefined, []),
        passAbsent,
        // An empty list says the same as one that a recipe has left out.
        Object.entries(portableSettings(this.site.start, settings) ?? {}).filter(
          ([, value]) => JSON.stringify(value) !== '[]',
        ),
        [limit?.top, limit?.base, limit?.zoneIds?.slice().sort()],
      ]);
    const alike = [...this.unclaimed].filter(
      ({ step: own, runs: [run] }) =>
        functionId(own.source) === functionId(fn.source) &&
        own.overwrites === (step.overwrites ?? false) &&
        run.containerId === container.id &&
        run.slots[0] === setup.slots[0],
    );
    const isWhole = ({ runs }: Call): boolean => runs.length === (fn.signature.outputs?.length ?? 1);
    const same = alike.find((call) => isWhole(call) && keyOf(setupOf(call.step, call.runs[0])) === keyOf(setup));
    if (same) this.unclaimed.delete(same);
    else if (step.overwrites && alike.length > 0) {
      this.site.questions.notes.add(
        `${step.name} has overwritten ${step.inputs[0]?.mnemonic} of ${containerName(container)} before, with other values. The recipe's goes on top of that.`,
      );
    }
    return same;
  }
}

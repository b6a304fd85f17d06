import { userMnemonicsOf } from '@core/contract/state';
import type { Meaning } from '@core/curve';
import { applyCommand } from '@core/document/commands';
import type { WellDocument } from '@core/document/model';
import { channelsInScope } from '@core/document/scopes';
import { getView } from '@core/document/views';
import { countsOfEdit, type RunCounts } from '@core/functions/counts';
import type { Target } from '@core/steps/binding';
import type { Skipped } from '@core/steps/draft';
import { runStep } from '@core/steps/run-step';
import type { Context } from '../context';
import type { Runnable } from './inputs';
import { readParameters, unbounded } from './parameters';
import type { RunPlan } from './plan';
import { Requests, type Group } from './requests';

export interface Made {
  /** As it was asked for. The channel has a suffix where that is taken. */
  readonly mnemonic: string;
  readonly channelId: string;
  readonly counts: RunCounts;
}

export interface Outcome<Place> {
  readonly doc: WellDocument;
  readonly made: ReadonlyMap<Place, readonly Made[]>;
  readonly failed: ReadonlyMap<Place, Pick<Skipped, 'reason' | 'code'>>;
}

/** Turns the flags into one step of a document. What the first document settles holds for those after it. */
export class Runner {
  private unitModels: readonly Meaning[] | undefined;
  private readonly requests: Requests;

  constructor(
    private readonly plan: RunPlan,
    private readonly context: Context,
  ) {
    this.requests = new Requests(plan, context);
  }

  async run<Place extends Runnable>(start: WellDocument, places: readonly Place[]): Promise<Outcome<Place>> {
    const { doc: ready, groups, failed } = this.requests.for(start, places);
    const usable = places.filter((place) => !failed.has(place));
    if (this.plan.shiftsPasses && usable.length > 0) return { ...this.shift(ready, usable), failed };
    const made = new Map<Place, readonly Made[]>();
    let doc = ready;
    for (const group of groups) {
      const outcome = await this.runStep(doc, group);
      doc = outcome.doc;
      for (const [place, results] of outcome.made) made.set(place, results);
      for (const [place, failure] of outcome.failed) failed.set(place, failure);
    }
    return { doc, made, failed };
  }

  private async runStep<Place extends Runnable>(
    doc: WellDocument,
    { request, places }: Group<Place>,
  ): Promise<Outcome<Place>> {
    const { fn } = this.plan;
    const { control, settings, warn } = this.context;
    const placeOf = (target: Target | undefined): Place => places[request.targets.indexOf(target!)]!;
    const options = {
      functionOf: () => fn,
      userMnemonics: userMnemonicsOf(doc, settings),
      unitModels: this.unitModels,
    };
    const { results, skipped, store } = await runStep(doc, fn, { ...request, numbersResults: true }, options, control);

    const [first] = results;
    this.unitModels ??=
      first &&
      [...first.inputs, ...first.followed].map(({ mnemonic, quantity, unit }) => ({ mnemonic, quantity, unit }));
    for (const { cautions } of results) cautions.forEach(warn);
    const made = new Map<Place, Made[]>();
    for (const { target, output, channelId, counts } of results) {
      const place = placeOf(target);
      made.set(place, [...(made.get(place) ?? []), { mnemonic: output.mnemonic, channelId, counts }]);
    }
    return { doc: store(doc), made, failed: new Map(skipped.map((failure) => [placeOf(failure.target), failure])) };
  }

  private shift<Place extends Runnable>(start: WellDocument, places: readonly Place[]): Outcome<Place> {
    const { param = [], units = 'si' } = this.plan.flags;
    const metres = readParameters([unbounded('Shift', 'depth')], param, units, this.context.warn)[0]!.value;
    const ids = [...new Set(places.map(({ log }) => log.containerId))];
    const { doc } = applyCommand(start, { type: 'shiftPasses', ids, metres });
    const movedIn = ({ log }: Runnable): Made[] =>
      channelsInScope(doc, log).map(({ id, mnemonic }) => ({
        mnemonic,
        channelId: id,
        counts: countsOfEdit(getView(doc, id).values),
      }));
    return { doc, made: new Map(places.map((place) => [place, movedIn(place)])), failed: new Map() };
  }
}

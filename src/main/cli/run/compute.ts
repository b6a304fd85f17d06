import { userMnemonicsOf } from '@core/contract/state';
import type { Meaning } from '@core/curve';
import { applyCommand } from '@core/document/commands';
import type { WellDocument } from '@core/document/model';
import { findById, getById } from '@core/document/queries';
import { channelsInScope } from '@core/document/scopes';
import { findInput, getView, type ChannelView } from '@core/document/views';
import { UserError } from '@core/errors';
import { countsOfEdit, type RunCounts } from '@core/functions/counts';
import { parametersOf } from '@core/functions/run';
import type { ParameterValue, Setup } from '@core/functions/setup';
import { findMnemonic, sameMnemonic } from '@core/mnemonics';
import { formatNumber } from '@core/numbers';
import { isTemperature } from '@core/quantities';
import type { Target } from '@core/steps/binding';
import { reasonToSkip, type Skipped } from '@core/steps/draft';
import { runStep } from '@core/steps/run-step';
import type { Context } from '../context';
import type { Runnable } from './inputs';
import { outputFromFlags } from './output';
import { positionOf, readParameters, unbounded } from './parameters';
import type { RunPlan } from './plan';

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
  private readonly parameters = new Map<string, ParameterValue[]>();

  constructor(
    private readonly plan: RunPlan,
    private readonly context: Context,
  ) {}

  async run<Place extends Runnable>(start: WellDocument, places: readonly Place[]): Promise<Outcome<Place>> {
    const failed = new Map<Place, Pick<Skipped, 'reason' | 'code'>>();
    const { formula, shiftsPasses } = this.plan;
    const isNew = formula && !findById(start.formulas, formula.id);
    let doc = isNew ? { ...start, formulas: [...start.formulas, formula] } : start;
    // Passes and stations measure an edit's lengths differently, so each kind gets a step of its own.
    const groups = new Map<Setup['parameters'], { setup: Setup; places: Place[] }>();
    const ready = places.filter((place) => {
      try {
        doc = this.withStationDepth(doc, place);
        if (shiftsPasses) return true;
        const setup = this.setupFor(doc, place);
        const group = groups.get(setup.parameters) ?? { setup, places: [] };
        groups.set(setup.parameters, group);
        return group.places.push(place) > 0;
      } catch (error) {
        return !failed.set(place, reasonToSkip(error));
      }
    });
    if (shiftsPasses && ready.length > 0) return { ...this.shift(doc, ready), failed };
    const made = new Map<Place, readonly Made[]>();
    for (const group of groups.values()) {
      const outcome = await this.runStep(doc, group.setup, group.places);
      doc = outcome.doc;
      for (const [place, results] of outcome.made) made.set(place, results);
      for (const [place, failure] of outcome.failed) failed.set(place, failure);
    }
    return { doc, made, failed };
  }

  private withStationDepth(start: WellDocument, { log }: Runnable): WellDocument {
    const metres = this.plan.stationDepth;
    if (metres === undefined) return start;
    const timed = start.frames.filter(
      ({ containerId, index }) => containerId === log.containerId && index.quantity === 'time',
    );
    return timed.reduce((doc, { id: frameId, index: { stationDepth } }) => {
      if (stationDepth !== undefined && Math.abs(stationDepth - metres) > 0.01) {
        this.context.warn(
          `The station is at ${formatNumber(stationDepth)} m according to its file; --station-depth overrules that.`,
        );
      }
      return applyCommand(doc, { type: 'setStationDepth', frameId, metres }).doc;
    }, start);
  }

  /** Without the user's mnemonics, 212 F could reach the function as 212 °C. */
  private requireSureOf({ mnemonic, quantity, unit }: ChannelView): void {
    const isOpen = quantity === 'unknown' || quantity === 'number' || isTemperature(quantity);
    const isNamed = this.plan.flags.measures?.some(([name]) => sameMnemonic(name, mnemonic));
    if (!this.context.lacksMnemonics || !isOpen || isNamed || findMnemonic(mnemonic, this.context.settings.mnemonics))
      return;
    throw new UserError(
      `${mnemonic}${unit && `, in ${unit},`} may be one of your mnemonics, and the settings that define those are damaged. ` +
        `Repair them, or say what it is with --measures ${mnemonic}=QUANTITY.`,
    );
  }

  private setupFor(doc: WellDocument, { log, slots }: Runnable): Setup {
    const { fn, flags } = this.plan;
    const { warn, settings } = this.context;
    const inputs = slots.map((id) => findInput(doc, id)!);
    const first = inputs[0]!;
    for (const input of inputs) this.requireSureOf(input);
    if (flags.replace && (first.containerId !== log.containerId || !findById(doc.channels, first.id))) {
      throw new UserError(
        `${first.mnemonic} is not a channel of this log, so --replace cannot overwrite it. Use --mnemonic.`,
      );
    }
    const neighbours = channelsInScope(doc, log).map(({ id }) => getView(doc, id));
    const output = outputFromFlags(fn, flags, {
      first,
      neighbours,
      userMnemonics: userMnemonicsOf(doc, settings),
      warn,
    });

    const { passAbsent = false } = flags;
    return { slots, parameters: this.parametersFor(first), output, passAbsent, settings: this.plan.settings };
  }

  /** A built-in function's defaults follow its input, and must not differ from file to file. */
  private parametersFor(first: ChannelView): ParameterValue[] {
    const { param = [], units = 'si' } = this.plan.flags;
    const specs = parametersOf(this.plan.fn, first);
    const terms = specs.map(({ quantity }) => quantity).join();
    const known = this.parameters.get(terms);
    if (known) return known;
    const [settled] = this.parameters.values();
    const other = param
      .map(([name]) => positionOf(specs, name))
      .find((i) => settled && settled[i]?.quantity !== specs[i]!.quantity);
    if (other !== undefined) {
      throw new UserError(
        `${specs[other]!.name} would be in another kind of unit here. Run it on this log by itself, with --log.`,
      );
    }
    const values = readParameters(specs, param, units, this.context.warn);
    this.parameters.set(terms, values);
    return values;
  }

  private async runStep<Place extends Runnable>(
    doc: WellDocument,
    setup: Setup,
    places: readonly Place[],
  ): Promise<Outcome<Place>> {
    const { fn, flags } = this.plan;
    const { control, settings, warn } = this.context;
    const targets = places.map(({ log: { name, containerId }, slots }) => ({ name, containerId, slots: () => slots }));
    const placeOf = (target: Target | undefined): Place => places[targets.indexOf(target as (typeof targets)[number])]!;
    const overwrite = flags.replace ?? false;
    // A user's function shows as an object, where the window can change it.
    const { surveyId } = getById(doc.containers, targets[0]!.containerId);
    const request = {
      setup,
      targets,
      overwrite,
      surveyId: overwrite || fn.kind !== 'row' ? undefined : (surveyId ?? undefined),
    };
    const options = {
      functionOf: () => fn,
      userMnemonics: userMnemonicsOf(doc, settings),
      unitModels: this.unitModels,
    };
    const { results, skipped, store } = await runStep(doc, fn, request, options, control);

    this.unitModels ??= results[0]?.inputs.map(({ mnemonic, quantity, unit }) => ({ mnemonic, quantity, unit }));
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

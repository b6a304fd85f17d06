import { userMnemonicsOf } from '@core/contract/state';
import { applyCommand } from '@core/document/commands';
import type { WellDocument } from '@core/document/model';
import { findById, getById } from '@core/document/queries';
import { channelsInScope } from '@core/document/scopes';
import { findInput, getView, type ChannelView } from '@core/document/views';
import { UserError } from '@core/errors';
import { parametersOf } from '@core/functions/run';
import type { ParameterValue, Setup } from '@core/functions/setup';
import { findMnemonic, sameMnemonic } from '@core/mnemonics';
import { formatNumber } from '@core/numbers';
import { isTemperature } from '@core/quantities';
import type { StepRequest } from '@core/runs/request';
import { reasonToSkip, type Skipped } from '@core/steps/draft';
import { parameterSlotsOf } from '@core/steps/step';
import type { Context } from '../context';
import type { Runnable } from './inputs';
import { outputFromFlags } from './output';
import { positionOf, readParameters } from './parameters';
import type { RunPlan } from './plan';
import { limitIn, withChannels, withZoneIds } from './varying';
import { withZoneColumns, withZones } from './zones';

/** One step, with a target for each place. */
export interface Group<Place> {
  readonly request: StepRequest;
  readonly places: readonly Place[];
}

export interface Requested<Place> {
  /** With the formula, the zones and the station depths that the flags give. */
  readonly doc: WellDocument;
  readonly groups: readonly Group<Place>[];
  readonly failed: Map<Place, Pick<Skipped, 'reason' | 'code'>>;
}

/** Turns the flags into requests for steps. What the first document settles holds for those after it. */
export class Requests {
  private readonly parameters = new Map<string, ParameterValue[]>();

  constructor(
    private readonly plan: RunPlan,
    private readonly context: Context,
  ) {}

  for<Place extends Runnable>(start: WellDocument, places: readonly Place[]): Requested<Place> {
    const { formula, zones, shiftsPasses } = this.plan;
    const isNew = formula && !findById(start.formulas, formula.id);
    let doc = isNew ? { ...start, formulas: [...start.formulas, formula] } : start;
    if (zones) doc = withZones(doc, zones, this.context.warn);
    const failed: Requested<Place>['failed'] = new Map();
    // Passes and stations measure an edit's lengths differently, so each kind gets a step of its own.
    const kinds = new Map<Setup['parameters'], { setup: Setup; places: Place[] }>();
    for (const place of places) {
      try {
        doc = this.withStationDepth(doc, place);
        if (shiftsPasses) continue;
        const setup = this.setupFor(doc, place);
        if (!kinds.get(setup.parameters)?.places.push(place)) kinds.set(setup.parameters, { setup, places: [place] });
      } catch (error) {
        failed.set(place, reasonToSkip(error));
      }
    }
    const groups = [...kinds.values()].map((kind) => ({
      ...kind,
      request: this.requestFor(doc, kind.setup, kind.places),
    }));
    return { doc, groups, failed };
  }

  private requestFor(doc: WellDocument, given: Setup, places: readonly Runnable[]): StepRequest {
    const { plan } = this;
    const shared = plan.fitted ?? withZoneIds(given.parameters, doc);
    const parametersIn = ({ others }: Runnable): ParameterValue[] => withChannels(shared, plan.flags, others);
    const setup = { ...given, parameters: parametersIn(places[0]!), limit: limitIn(doc, plan, this.context.warn) };
    const targets = places.map((place) => ({
      name: place.log.name,
      containerId: place.log.containerId,
      slots: () => place.slots,
      parameterSlots: () => parameterSlotsOf(parametersIn(place)),
    }));
    const overwrite = plan.flags.replace ?? false;
    // A user's function shows as an object, where the window can change it.
    const { surveyId } = getById(doc.containers, targets[0]!.containerId);
    return {
      setup,
      targets,
      overwrite,
      surveyId: overwrite || plan.fn.kind !== 'row' ? undefined : (surveyId ?? undefined),
    };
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

  private setupFor(doc: WellDocument, { log, slots, others }: Runnable): Setup {
    const { fn, flags } = this.plan;
    const { warn, settings } = this.context;
    const inputs = slots.map((id) => findInput(doc, id)!);
    const first = inputs[0]!;
    for (const input of [...inputs, ...others.map((id) => findInput(doc, id)!)]) this.requireSureOf(input);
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
    const { zones } = this.plan;
    const constants = readParameters(specs, param, units, this.context.warn);
    const values = zones ? withZoneColumns(constants, specs, zones, units, this.context.warn) : constants;
    this.parameters.set(terms, values);
    return values;
  }
}

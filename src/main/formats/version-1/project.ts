import { storedUnit } from '@core/curve';
import { placementOf } from '@core/document/frames';
import { revisionOf, type HistoryEntry, type RunEntry } from '@core/document/history';
import { emptyDocument, type Channel, type Version, type WellDocument } from '@core/document/model';
import { findById, locationOf } from '@core/document/queries';
import { EDITS } from '@core/edits';
import { derivative } from '@core/edits/derivative';
import { crossingOf } from '@core/functions/crossing';
import type { ParameterSpec, Signature } from '@core/functions/function';
import { functionId, isBuiltIn } from '@core/functions/source';
import { toolDepthOf } from '@core/import/passes';
import { isInApi } from '@core/properties';
import { BASE_QUANTITIES } from '@core/quantities';
import { newRun, newStep, type FunctionStep, type Step } from '@core/steps/step';
import { internalUnit } from '@core/units/units';
import { entriesOf, parseManifest } from '../project/damage';
import { ChainReader, type Link } from './chains';
import { FrameGatherer } from './frames';
import { oldManifestSchema, type OldChannel, type OldObject } from './manifest';
import { withQuantities } from './properties';

/** History tells a parameter only by its unit, which is all that fitting it to today's function takes. */
function parameterOf({ name, value, unit }: RunEntry['parameters'][number]): ParameterSpec {
  const quantity = BASE_QUANTITIES.find((one) => isInApi(one) && internalUnit(one).symbol === unit) ?? 'number';
  // The default is unknown. One that differs from the value has it reported, should it ever stop fitting.
  return { name, quantity, min: -Number.MAX_VALUE, max: Number.MAX_VALUE, default: value === 0 ? 1 : 0 };
}

function stepOfEntry(entry: RunEntry, first: OldChannel, overwrites: boolean): FunctionStep {
  const { name, source, output, passAbsent, time } = entry;
  const edit = EDITS.find((one) => functionId(one.source) === functionId(source));
  const index = { isTime: first.index.quantity === 'time', min: 0, max: 1, rows: 2 };
  const specs = edit?.parametersFor({ ...first, index }) ?? entry.parameters.map(parameterOf);
  const inputs = entry.inputs.map(({ slot }) => slot);
  const signature: Signature = edit?.signature ?? {
    name,
    inputs,
    parameters: specs,
    outputMnemonic: null,
    acceptsAbsent: passAbsent,
  };
  const parameters = entry.parameters.map(({ name, value }, i) => ({
    name,
    quantity: specs[i]?.quantity ?? 'number',
    value,
    unit: null,
  }));
  const filledIn = { parameters, output: overwrites ? null : output, passAbsent };
  return {
    ...newStep(),
    time,
    kind: 'function',
    name,
    source,
    signature,
    ...filledIn,
    overwrites,
    surveyId: null,
    runs: [],
  };
}

function stepOfObject(
  { id, surveyId, name, source, signature, setup }: OldObject,
  containerId: string,
  resultId: string | null,
): FunctionStep {
  const { slots, ...filledIn } = setup;
  const runs = [{ ...newRun(containerId, slots), resultId }];
  return {
    ...newStep(),
    id,
    kind: 'function',
    name,
    source,
    signature,
    ...filledIn,
    overwrites: false,
    surveyId,
    runs,
  };
}

class Migration {
  readonly steps: Step<string>[] = [];
  readonly frames = new FrameGatherer();
  /** What was run on every pass becomes one step again. */
  private readonly shared = new Map<string, FunctionStep>();

  constructor(private readonly channels: readonly OldChannel[]) {}

  private added<S extends Step<string>>(step: S): S {
    this.steps.push(step);
    return step;
  }

  private stepOf(channel: OldChannel, { entry, slots, object }: Link, overwrites: boolean): Step<string> {
    const { id, containerId, quantity, unit, values } = channel;
    if (object) return this.added(stepOfObject(object, containerId, id));
    if (entry.kind !== 'function') {
      const common = { ...newStep(), time: entry.time, quantity, unit };
      // Version 1 kept neither the earlier unit nor the typed rows, so a recompute reports these and loses nothing.
      const isUnit = entry.kind === 'change' && entry.text.startsWith('read as');
      return this.added(
        isUnit
          ? { ...common, kind: 'unit', corrects: { quantity: 'unknown', unit: '' } }
          : { ...common, kind: 'cells', rowsId: '', rows: values, values },
      );
    }
    const made = stepOfEntry(entry, findById(this.channels, slots[0])!, overwrites);
    const key = JSON.stringify([
      made.source,
      made.parameters,
      made.passAbsent,
      overwrites ? id : channel.mnemonic,
      slots.length,
    ]);
    const earlier = this.shared.get(key);
    const step = earlier?.runs.every((run) => run.containerId !== containerId) ? earlier : this.added(made);
    this.shared.set(key, step);
    step.runs.push({
      ...newRun(
        containerId,
        slots.map((slot) => slot || null),
      ),
      resultId: id,
    });
    return step;
  }

  /** Adds to a function's entry what is now recorded of each input, taken from that input as it is. */
  private complete(entry: HistoryEntry, slots: readonly (string | null)[]): void {
    if (entry.kind !== 'function') return;
    // Version 1 took the slope from a sample's two neighbours, as a window of zero does.
    if (functionId(entry.source) === functionId(derivative.source)) {
      const unit = findById(this.channels, slots[0])?.index.quantity === 'time' ? 'h' : 'm';
      entry.parameters = [{ name: 'Window', value: 0, unit, shown: `0 ${unit}` }];
    }
    entry.inputs = entry.inputs.map((input, slot) => {
      const channel = findById(this.channels, slots[slot]);
      if (!channel) return input;
      const unit =
        isBuiltIn(entry.source) || !storedUnit(channel)
          ? undefined
          : crossingOf(input.slot.quantity, channel).to.symbol;
      return { ...input, placement: placementOf({ index: channel.index, shift: 0 }), unit };
    });
  }

  channel(old: OldChannel, links: readonly Link[]): Channel<string> {
    const {
      id,
      containerId,
      sourceId: importId,
      mnemonic,
      apiCode,
      description,
      quantity,
      unit,
      values,
      history,
    } = old;
    const slotsOf = (link: Link | undefined): readonly (string | null)[] =>
      link?.object?.setup.slots ?? link?.slots ?? [];
    const { id: frameId } = this.frames.frameOf(old, findById(this.channels, slotsOf(links[0])[0]));
    const wasComputed = history.some((entry) => entry.kind === 'function' && !isBuiltIn(entry.source));
    const isInternal = wasComputed && unit === internalUnit(quantity).symbol;
    const samples = { frameId, description, quantity, unit, values, isInternal };
    const versions = links.map((link, position): Version<string> => {
      this.complete(link.entry, slotsOf(link));
      const below = links[position - 1];
      const { id: stepId } = this.stepOf(old, link, position > 0);
      const isLost = position < links.length - 1 || undefined;
      return { ...samples, stepId, history: link.history, builtOn: below && revisionOf(below), isLost };
    });
    return {
      id,
      containerId,
      importId,
      mnemonic,
      apiCode,
      versions: links.length > 0 ? versions : [{ ...samples, stepId: null, history }],
    };
  }
}

/** Opens a project of format version 1. Its results are live where their inputs are still as they were read. */
export function fromVersion1(json: unknown, path: string): WellDocument<string> {
  const {
    sources,
    steps: entries,
    objects,
    channels: listed,
    ...kept
  } = parseManifest(oldManifestSchema, withQuantities(json), path);
  const old = listed.map((one) => ({ ...one, history: entriesOf(entries, one.history, one.mnemonic, path) }));
  const tree = { ...emptyDocument(kept.unitSystem), ...kept };
  const placeOf = ({ containerId }: OldChannel): string =>
    findById(tree.containers, containerId) ? locationOf(tree, containerId) : '';
  const chains = new ChainReader(old, objects, placeOf);
  const migration = new Migration(old);
  // Untouched channels go first, so that theirs are the frames that the others follow.
  for (const channel of old)
    if (channel.history.every(({ kind }) => kind !== 'function')) migration.frames.frameOf(channel);
  const channels = old.map((channel) => migration.channel(channel, chains.linksOf(channel)));

  const storeIn = (id: string): string =>
    tree.containers.find(({ kind, surveyId }) => kind === 'store' && surveyId === id)?.id ?? '';
  const objectSteps = objects.map(
    (object) =>
      migration.steps.find(({ id }) => id === object.id) ?? stepOfObject(object, storeIn(object.surveyId), null),
  );
  const steps = [...objectSteps, ...migration.steps.filter((step) => !objectSteps.includes(step))];
  const frames = migration.frames.frames.map((frame) => {
    const witness =
      frame.index.quantity === 'time'
        ? toolDepthOf(old.filter((one) => migration.frames.frameOf(one) === frame))
        : undefined;
    return { ...frame, depthChannelId: witness?.id ?? null };
  });
  return { ...tree, imports: sources, frames, channels, steps };
}

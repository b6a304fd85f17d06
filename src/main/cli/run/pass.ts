import { setStationDepth } from '@core/document/channel-changes';
import { addDerived, derive, overwriteSource, storeResult, type Derived } from '@core/document/derive';
import { findChannel } from '@core/document/every-pass';
import { WELL_DATA_ID, type Channel, type WellDocument } from '@core/document/model';
import { addObject, updateObject } from '@core/document/objects';
import { channelsIn, findById, getById } from '@core/document/queries';
import { UserError } from '@core/errors';
import type { RowFunction, RunControl } from '@core/functions/function';
import type { ParameterValue } from '@core/functions/setup';
import { sameMnemonic, type MnemonicDefinition } from '@core/mnemonics';
import { formatNumber } from '@core/numbers';
import type { RunFlags } from './flags';
import { outputFromFlags } from './output';

/** What is the same for every pass of a run. */
export interface RunPlan {
  readonly fn: RowFunction;
  readonly inputNames: readonly string[];
  readonly parameters: ParameterValue[];
  readonly stationDepth: number | undefined;
  readonly flags: RunFlags;
  readonly control: RunControl;
  readonly warn: (message: string) => void;
}

/** A pass's depths or times as a channel, so that they can be an input. It is not in the document. */
function indexAsChannel(doc: WellDocument, containerId: string, name: string): Channel | undefined {
  const owner = channelsIn(doc, containerId).find(({ index }) => sameMnemonic(index.mnemonic, name));
  if (!owner) return undefined;
  const imported = owner.history.slice(0, 1).map((step) => ({ ...step, id: `${step.id}-index`, mnemonic: name }));
  return { ...owner, ...owner.index, id: `${owner.id}-index`, history: imported };
}

/** An input is looked up in the pass, and then in the well data. */
export function findInput(doc: WellDocument, containerId: string, name: string): Channel | undefined {
  return (
    findChannel(doc, containerId, name) ??
    indexAsChannel(doc, containerId, name) ??
    findChannel(doc, WELL_DATA_ID, name)
  );
}

export function missingInput(doc: WellDocument, containerId: string, name: string): string {
  const present = new Set(
    [containerId, WELL_DATA_ID].flatMap((id) => channelsIn(doc, id).map(({ mnemonic }) => mnemonic)),
  );
  const listed = [...present].slice(0, 60).join(', ') + (present.size > 60 ? ', …' : '');
  return `There is no channel ${name}. Choose from ${listed || 'another file'}, or add its file with --well-data.`;
}

export interface PassResult {
  readonly doc: WellDocument;
  readonly derived: Derived;
  /** The result as it stands in the document, where a taken mnemonic has a suffix. */
  readonly stored: Channel;
}

/** Runs the plan on one pass. The result joins the pass, and a function object remembers how to recompute it. */
export async function runPass(
  start: WellDocument,
  containerId: string,
  { fn, inputNames, parameters, stationDepth, flags, control, warn }: RunPlan,
  userMnemonics: readonly MnemonicDefinition[],
): Promise<PassResult> {
  const station = channelsIn(start, containerId).find(({ index }) => index.quantity === 'time');
  const recorded = station?.index.stationDepth;
  if (recorded !== undefined && stationDepth !== undefined && Math.abs(recorded - stationDepth) > 0.01) {
    warn(`The station is at ${formatNumber(recorded)} m according to its file; --station-depth overrules that.`);
  }
  let doc = station && stationDepth !== undefined ? setStationDepth(start, station.id, stationDepth) : start;
  const inputs = inputNames.map((name) => findInput(doc, containerId, name)!);
  const [first] = inputs as [Channel];
  if (flags.replace && (first.containerId !== containerId || !findById(doc.channels, first.id))) {
    throw new UserError(
      `${first.mnemonic} is not a channel of this log, so --replace cannot overwrite it. Use --mnemonic.`,
    );
  }

  const neighbours = channelsIn(doc, containerId);
  const output = outputFromFlags(fn.signature, flags, { first, neighbours, userMnemonics, warn });
  const setup = { slots: inputs.map(({ id }) => id), parameters, output, passAbsent: flags.passAbsent ?? false };
  const derived = await derive(doc, fn, inputs, setup, control);
  if (flags.replace) {
    doc = overwriteSource(doc, derived);
    return { doc, derived, stored: getById(doc.channels, first.id) };
  }

  const { surveyId } = getById(doc.containers, containerId);
  if (surveyId !== null && setup.slots.every((id) => findById(doc.channels, id))) {
    const added = addObject(doc, surveyId, fn);
    doc = storeResult(updateObject(added.doc, added.id, fn, setup), added.id, derived, containerId);
  } else {
    doc = addDerived(doc, derived, containerId);
  }
  return { doc, derived, stored: getById(doc.channels, derived.channel.id) };
}

import { storedUnit } from '../curve';
import { placementOf } from '../document/frames';
import { lastRunOf, revisionOf, type RunEntry } from '../document/history';
import type { AnyDocument, Version } from '../document/model';
import { getById } from '../document/queries';
import { crossingOf } from '../functions/crossing';
import type { InputSpec, KnownFunction } from '../functions/function';
import { outputOf } from '../functions/setup';
import { inputAt } from '../functions/slots';
import { isBuiltIn, kindNoun, versionOf } from '../functions/source';
import { namesakeKey } from '../mnemonics';
import { parameterChange } from '../runs/parameter-change';
import { unitModelOf } from '../runs/prepare';
import { internalUnit } from '../units/units';
import { basisOf, recordOf } from './basis';
import { refit } from './binding';
import { inputsOf, keyOf, layersInOrder, layersUnder, type Layer } from './graph';
import { forOutput } from './outputs';
import { markedRows } from './replay';
import { runMaking, type FunctionStep, type Run } from './step';

/** Today's version of a step's function, where that is at hand. */
export type CurrentFunction = (step: FunctionStep) => KnownFunction | undefined;

/** A formula can keep its expression and still ask for its numbers in another order or other units. */
function asksAlike({ signature, source }: FunctionStep, entry: RunEntry): boolean {
  const asked = (slots: readonly InputSpec[], units: readonly string[]): string =>
    JSON.stringify([slots.map(({ name, quantity }) => [name, quantity]), units]);
  const now = asked(
    signature.inputs,
    signature.parameters.map(({ quantity }) => internalUnit(quantity).symbol),
  );
  return (
    isBuiltIn(source) ||
    now ===
      asked(
        entry.inputs.map(({ slot }) => slot),
        entry.parameters.map(({ unit }) => unit),
      )
  );
}

function inputChange(doc: AnyDocument, step: FunctionStep, run: Run, version: Version<unknown>): string | undefined {
  const made = lastRunOf(version)!.inputs;
  if (made.length !== run.slots.length) return 'the inputs changed';
  for (const [slot, input] of inputsOf(doc, step, run).entries()) {
    const { stepId, placement, unit } = made[slot]!;
    if (!input) {
      // A library or a formula is given the depths, so it would have to run again if they moved.
      const hasMoved =
        slot === 0 && !isBuiltIn(step.source) && placementOf(getById(doc.frames, version.frameId)) !== placement;
      if (run.deletedSlots?.includes(slot) && !hasMoved) continue;
      return `input ${slot + 1} is empty`;
    }
    if (revisionOf(input) !== stepId) return `input ${slot + 1}, ${input.mnemonic}, changed`;
    if (placementOf(getById(doc.frames, input.frameId)) !== placement) return `the depths of ${input.mnemonic} changed`;
    if (unit === undefined || !storedUnit(input)) continue;
    const { to } = crossingOf(inputAt(step.signature, slot)!.quantity, unitModelOf(doc, step, slot, input));
    if (to.symbol !== unit) return `its first pass has ${input.mnemonic} in another unit`;
  }
  return undefined;
}

function outputChanged(step: FunctionStep, entry: RunEntry): boolean {
  if (step.overwrites) return false;
  // With no choice made, the output is what it was; a forced mnemonic overrules either.
  const output = outputOf(step.output ?? (step.signature.outputs ? null : entry.output), step.signature, undefined, [
    { ...entry.output, description: '' },
  ]);
  if (namesakeKey(output?.mnemonic ?? '') !== namesakeKey(entry.output.mnemonic)) return true;
  return !isBuiltIn(step.source) && output?.quantity !== entry.output.quantity;
}

function runChange(doc: AnyDocument, step: FunctionStep, run: Run, version: Version<unknown>): string | undefined {
  const entry = lastRunOf(version)!;
  if (versionOf(step.source) !== versionOf(entry.source) || !asksAlike(step, entry)) {
    return `the ${kindNoun(step.source)} changed`;
  }
  const change = inputChange(doc, step, run, version) ?? parameterChange(doc, step, run, entry);
  if (change) return change;
  const { settings, zones, directions } = recordOf(step, basisOf(doc, step, run));
  if (settings !== entry.basis?.settings) return 'its settings changed';
  if (zones !== entry.basis?.zones) return 'the zones changed';
  if (directions !== entry.basis?.directions) return 'the type of a pass changed';
  if (outputChanged(forOutput(step, run), entry)) return 'the output changed';
  return step.passAbsent === entry.passAbsent ? undefined : 'the handling of absent samples changed';
}

/** How a layer differs from what its step would now make of its inputs as they stand, if it does. */
export function ownChange(
  doc: AnyDocument,
  { channelId, position }: Layer,
  current: CurrentFunction,
): string | undefined {
  const { versions } = getById(doc.channels, channelId);
  const [version, below] = [versions[position]!, versions[position - 1]];
  const step = getById(doc.steps, version.stepId);
  if (step.isOn === Boolean(version.isOff)) return `a step was switched ${step.isOn ? 'on' : 'off'}`;
  if (below && version.builtOn !== revisionOf(below)) return 'an earlier step of it changed';
  if (version.isLost && position === versions.length - 1) return 'a step on top of it was removed';
  if (!step.isOn) return undefined;
  if (step.kind === 'unit')
    return step.quantity === version.quantity && step.unit === version.unit ? undefined : 'its unit changed';
  if (step.kind === 'rows') {
    const entry = version.history.at(-1);
    return entry?.kind === 'change' && entry.rows === markedRows(step, channelId) ? undefined : 'its range changed';
  }
  if (step.kind !== 'function') return undefined;
  const fitted = refit(step, current(step));
  return runChange(doc, fitted, runMaking(fitted, channelId)!, version);
}

/** Why each out-of-date layer is so, by its key, in the order in which to recompute them. */
export function staleLayers(doc: AnyDocument, current: CurrentFunction): Map<string, { layer: Layer; reason: string }> {
  const stale = new Map<string, { layer: Layer; reason: string }>();
  for (const layer of layersInOrder(doc)) {
    const under = layersUnder(doc, layer, false).find((one) => stale.has(keyOf(one)));
    const inherited = under?.channelId === layer.channelId ? stale.get(keyOf(under))?.reason : undefined;
    const reason =
      inherited ??
      ownChange(doc, layer, current) ??
      (under && `${getById(doc.channels, under.channelId).mnemonic} is out of date`);
    if (reason) stale.set(keyOf(layer), { layer, reason });
  }
  return stale;
}

/** Why each out-of-date channel is so, by its id. It is read off the graph, so no flag can go wrong after an undo. */
export function outOfDate(doc: AnyDocument, current: CurrentFunction = () => undefined): Map<string, string> {
  return new Map([...staleLayers(doc, current).values()].map(({ layer, reason }) => [layer.channelId, reason]));
}

/** Why some result of a step is out of date, if one is. */
export function stepOutOfDate({ runs }: FunctionStep, reasons: ReadonlyMap<string, string>): string | undefined {
  return runs.map(({ resultId }) => reasons.get(resultId ?? '')).find(Boolean);
}

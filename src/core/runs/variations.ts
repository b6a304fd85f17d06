import { storedUnit, type Meaning } from '../curve';
import type { AnyDocument, WellDocument } from '../document/model';
import { findById } from '../document/queries';
import type { ChannelView } from '../document/views';
import { UserError } from '../errors';
import { crossesAsStored, crossingLike } from '../functions/crossing';
import type { ParameterSpec } from '../functions/function';
import { parameterMisfit, zoneValuesOf, type Variation } from '../functions/varying';
import { namesakeKey } from '../mnemonics';
import { followedBy } from '../steps/graph';
import type { FunctionStep, Run } from '../steps/step';

export function requireFollowed(doc: WellDocument, step: FunctionStep, run: Run): (ChannelView | undefined)[] {
  return followedBy(doc, step, run).map((channel, position) => {
    const id = run.parameterSlots?.[position];
    if (channel || !id) return channel;
    const what = findById(doc.channels, id) ? "the step's own result" : 'a channel that is missing here';
    throw new UserError(
      `${step.parameters[position]!.name} of ${step.name} follows ${what}. Choose another channel, or give it a value.`,
    );
  });
}

/** As with an input, a channel that crosses as it is stored reaches every pass in the unit of the first. */
export function followedModelOf(
  doc: AnyDocument,
  step: FunctionStep,
  position: number,
  channel: Meaning,
  others: readonly Meaning[] = [],
): Meaning {
  if (!crossesAsStored(step.parameters[position]!.quantity, channel)) return channel;
  const ofRuns = step.runs.map((run) => followedBy(doc, step, run)[position]);
  const isModel = (model: Meaning | undefined): boolean =>
    Boolean(model && storedUnit(model) && namesakeKey(model.mnemonic) === namesakeKey(channel.mnemonic));
  return [...others, ...(step.unitModels ?? []), ...ofRuns].find(isModel) ?? channel;
}

/** For each parameter, how it varies, if it does. */
export function variationsOf(
  doc: WellDocument,
  step: FunctionStep,
  specs: readonly ParameterSpec[],
  followed: readonly (ChannelView | undefined)[],
  unitModels: readonly Meaning[] | undefined,
): (Variation | undefined)[] {
  return specs.map((spec, position) => {
    const zones = zoneValuesOf(step.parameters[position]?.zones, doc.zones);
    const channel = followed[position];
    if (!channel) return zones.length > 0 ? { zones } : undefined;
    if (parameterMisfit(spec, channel)) return { zones, channel };
    const model = followedModelOf(doc, step, position, channel, unitModels);
    return { zones, channel: crossingLike(model, spec.quantity, channel) };
  });
}

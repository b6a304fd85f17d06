import { storedUnit } from '../curve';
import type { RunEntry } from '../document/history';
import type { AnyDocument } from '../document/model';
import { findById } from '../document/queries';
import { crossesAsStored } from '../functions/crossing';
import { reachOf, type ReadZone } from '../functions/limit';
import { zoneValuesOf } from '../functions/varying';
import { followedBy } from '../steps/graph';
import type { FunctionStep, Run } from '../steps/step';
import { readingOf } from './entry';
import { followedModelOf } from './variations';

/** What has become of the zones that a run read, if anything has. */
function zoneChange({ zones }: AnyDocument, read: readonly ReadZone[] = []): string | undefined {
  for (const { id, name, top, base } of read) {
    const now = findById(zones, id);
    if (!now) return `the zone ${name} was deleted`;
    if (now.top !== top || now.base !== base) return `the zone ${now.name} moved`;
    if (now.name !== name) return `the zone ${name} was renamed`;
  }
  return undefined;
}

function channelChange(
  doc: AnyDocument,
  step: FunctionStep,
  run: Run,
  position: number,
  { name, channel: read }: RunEntry['parameters'][number],
): string | undefined {
  const id = run.parameterSlots?.[position];
  if (!id || !read) return id || read ? `${name} changed` : undefined;
  const channel = followedBy(doc, step, run)[position];
  if (!channel) return run.deletedChannels?.includes(id) ? undefined : `the channel that ${name} follows is missing`;
  const { stepId, placement } = readingOf(doc, channel);
  if (stepId !== read.stepId) return `${channel.mnemonic}, which ${name} follows, changed`;
  if (placement !== read.placement) return `the depths of ${channel.mnemonic} changed`;
  const model = followedModelOf(doc, step, position, channel);
  const isAsStored = storedUnit(model) && crossesAsStored(step.parameters[position]!.quantity, model);
  return isAsStored && model.unit !== read.unit ? `its first pass has ${channel.mnemonic} in another unit` : undefined;
}

/** How a run's parameters or its limit differ from those that its result was made with, if they do. */
export function parameterChange(doc: AnyDocument, step: FunctionStep, run: Run, entry: RunEntry): string | undefined {
  const valuesOf = (zones: readonly { id: string; value?: number }[] = []): string =>
    JSON.stringify(zones.map(({ id, value }) => JSON.stringify([id, value])).sort());
  for (const [position, { name, value, zones }] of step.parameters.entries()) {
    const made = entry.parameters[position];
    if (name !== made?.name || value !== made.value) return `${name} changed`;
    const change = zoneChange(doc, made.zones) ?? channelChange(doc, step, run, position, made);
    if (change) return change;
    if (valuesOf(zoneValuesOf(zones, doc.zones)) !== valuesOf(made.zones)) return `${name} changed`;
  }
  const [now, then] = [reachOf(step.limit, doc.zones), entry.limit];
  const isSame = now?.top === then?.top && now?.base === then?.base && valuesOf(now?.zones) === valuesOf(then?.zones);
  return zoneChange(doc, then?.zones) ?? (isSame && !now === !then ? undefined : 'its limit changed');
}

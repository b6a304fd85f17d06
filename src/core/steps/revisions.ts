import { z } from 'zod';
import { requireUnit } from '../curve';
import { deleteItems } from '../document/delete';
import type { AnyDocument, Channel, DocumentChange, WellDocument } from '../document/model';
import { getById } from '../document/queries';
import { tidy } from '../document/tidy';
import { UserError } from '../errors';
import type { RunControl } from '../functions/function';
import { isIndexQuantity, quantitySchema } from '../quantities';
import { setQuantity } from './corrections';
import { stepTitle } from './describe';
import { Draft } from './draft';
import { positionOf, untangle } from './graph';
import { refresh, type EngineOptions, type Recomputation } from './recompute';
import { newStep, type Step } from './step';
import { putStep, withVersions } from './store';
import { stretchSchema } from '../document/stretch';
import { requireTies } from './moves';
import { hidingStep, rangeSchema, unmarkHidden, type AxisRange } from './ranges';

const stepId = z.string();

/** The changes to steps that are already in the graph. A function's parameters change by running it again. */
export const revisionSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('switch'), stepId, isOn: z.boolean() }),
  z.object({ type: z.literal('remove'), stepId }),
  z.object({ type: z.literal('setMetres'), stepId, metres: z.number() }),
  z.object({ type: z.literal('setTies'), stepId, ties: stretchSchema }),
  z.object({ type: z.literal('setUnit'), stepId, quantity: quantitySchema, unit: z.string().max(256) }),
  z.object({ type: z.literal('correct'), channelId: z.string(), quantity: quantitySchema, unit: z.string().max(256) }),
  z.object({ type: z.literal('show'), channelIds: z.array(z.string()), range: rangeSchema.nullable() }),
  z.object({ type: z.literal('revert'), channelId: z.string() }),
]);
export type Revision = z.infer<typeof revisionSchema>;

export function channelsUnder<Samples>(doc: WellDocument<Samples>, id: string): Channel<Samples>[] {
  return doc.channels.filter((channel) => positionOf(channel, id) >= 0);
}

/** Takes versions off a channel. What had to read below one of them may now have to read below another. */
function keepVersions(before: WellDocument, channel: Channel, keeps: (position: number) => boolean): WellDocument {
  const versions = channel.versions.filter((_, position) => keeps(position));
  let doc = withVersions(before, channel.id, versions);
  for (let position = 1; position < versions.length; position++)
    doc = untangle(doc, { channelId: channel.id, position });
  return doc;
}

/** The channels that a step made go with it, and those that it overwrote are as they were without it. */
function removeStep(doc: WellDocument, id: string): WellDocument {
  const channels = channelsUnder(doc, id);
  const made = channels.filter((channel) => positionOf(channel, id) === 0).map((channel) => channel.id);
  const left =
    made.length > 0
      ? deleteItems(doc, made)
      : channels.reduce((next, channel) => keepVersions(next, channel, (at) => at !== positionOf(channel, id)), doc);
  return { ...left, steps: left.steps.filter((step) => step.id !== id) };
}

/** A step that hides nothing more of a channel is taken off it. */
function showAgain(before: WellDocument, channelIds: readonly string[], range: AxisRange | null): WellDocument {
  return channelIds.reduce(
    (doc, id) => {
      const channel = getById(doc.channels, id);
      const stays = (position: number): boolean =>
        hidingStep(doc, channel.versions[position]!)?.marks.some(({ channelId }) => channelId === id) ?? true;
      return channel.versions.every((_, position) => stays(position)) ? doc : keepVersions(doc, channel, stays);
    },
    unmarkHidden(before, channelIds, range),
  );
}

function changed(doc: WellDocument, step: Step, revision: Revision): Step {
  const { time } = newStep();
  if (revision.type === 'setMetres' && 'metres' in step) return { ...step, time, metres: revision.metres };
  if (revision.type === 'setTies' && step.kind === 'stretch')
    return { ...step, time, ties: requireTies(doc, revision.ties) };
  if (revision.type === 'setUnit') {
    const { quantity, unit } = revision;
    requireUnit({ mnemonic: 'It', quantity, unit });
    if (step.kind === 'unit' || (step.kind === 'index-unit' && isIndexQuantity(quantity)))
      return { ...step, time, quantity, unit };
  }
  throw new UserError(`"${stepTitle(step)}" has no such value to change.`);
}

function revised(doc: WellDocument, revision: Revision): WellDocument {
  if (revision.type === 'correct') return setQuantity(doc, revision.channelId, revision.quantity, revision.unit);
  if (revision.type === 'show') return showAgain(doc, revision.channelIds, revision.range);
  if (revision.type === 'revert') {
    const channel = getById(doc.channels, revision.channelId);
    return keepVersions(doc, channel, (position) => position === 0);
  }
  const step = getById(doc.steps, revision.stepId);
  if (revision.type === 'remove') return removeStep(doc, step.id);
  return putStep(doc, revision.type === 'switch' ? { ...step, isOn: revision.isOn } : changed(doc, step, revision));
}

/** Names the undo step. */
export function revisionLabel(doc: AnyDocument, revision: Revision): string {
  if (revision.type === 'show') return 'Show hidden samples';
  if ('channelId' in revision) {
    const verb = revision.type === 'revert' ? 'Revert' : 'Correct the unit of';
    return `${verb} ${getById(doc.channels, revision.channelId).mnemonic}`;
  }
  const verb =
    revision.type === 'switch'
      ? `Switch ${revision.isOn ? 'on' : 'off'}`
      : revision.type === 'remove'
        ? 'Remove'
        : 'Change';
  return `${verb} ${stepTitle(getById(doc.steps, revision.stepId))}`;
}

/** Makes a revision, and replays the steps of the channels that it is in. Their readers become out of date. */
export async function revise(
  doc: WellDocument,
  revision: Revision,
  options: EngineOptions,
  control: RunControl,
): Promise<Recomputation & { store: DocumentChange }> {
  const ids =
    'stepId' in revision
      ? channelsUnder(doc, revision.stepId).map(({ id }) => id)
      : revision.type === 'show'
        ? revision.channelIds
        : [revision.channelId];
  const draft = new Draft(doc);
  draft.apply((later) => tidy(revised(later, revision)));
  return { ...(await refresh(draft, { channelIds: new Set(ids) }, options, control)), store: draft.store };
}

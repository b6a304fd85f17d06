import type { MirrorChannel } from '@core/contract/state';
import { isPass } from '@core/document/queries';
import { change } from '../state/app-state';
import { reveal } from '../state/view-state';
import { dropChannels, dropOutcome } from '../user-function/object-actions';
import type { RowNode } from './branches';

/** Passes take no drops, so that a slip of the mouse does not change recorded data. Paste reaches them. */
export function takesDrops(node: RowNode): boolean {
  return 'object' in node || (node.kind === 'container' && !isPass(node.container));
}

const slotOf = (node: RowNode): number | undefined => (node.kind === 'slot' ? node.slot : undefined);

export function fitsNode(node: RowNode, channels: readonly MirrorChannel[]): boolean {
  return 'object' in node ? dropOutcome(node.object.id, slotOf(node), channels).filled.length > 0 : takesDrops(node);
}

export async function dropOnNode(node: RowNode, channels: readonly MirrorChannel[]): Promise<void> {
  if ('object' in node) return dropChannels(node.object.id, slotOf(node), channels);
  reveal(await change({ type: 'copy', ids: channels.map(({ id }) => id), targetId: node.id }));
}

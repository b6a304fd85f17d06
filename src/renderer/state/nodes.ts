import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import type { Container, Survey } from '@core/document/model';
import { channelsIn, findById, isPass, passesOf, storeOf } from '@core/document/queries';
import { namesakeKey } from '@core/mnemonics';
import { findObject, type FunctionObject } from '@core/steps/step';

/** What a row of the tree stands for. */
export type TreeNode = { readonly id: string } & (
  | { readonly kind: 'survey' | 'logData'; readonly survey: Survey }
  | { readonly kind: 'container'; readonly container: Container }
  | { readonly kind: 'channel'; readonly channel: MirrorChannel }
  | { readonly kind: 'object'; readonly object: FunctionObject }
  | { readonly kind: 'slot'; readonly object: FunctionObject; readonly slot: number }
);

/** What a survey's log data is listed under. */
export type Grouping = 'pass' | 'mnemonic';

export const logDataId = (surveyId: string): string => `${surveyId}/logs`;
export const mnemonicId = (surveyId: string, mnemonic: string): string =>
  `${logDataId(surveyId)}/${namesakeKey(mnemonic)}`;
export const slotId = (objectId: string, slot: number): string => `${objectId}/${slot}`;

export function nodeOf(doc: MirrorDocument, id: string | null | undefined): TreeNode | undefined {
  if (typeof id !== 'string') return undefined;
  const [ownerId, part] = id.split('/');
  const channel = findById(doc.channels, id);
  if (channel) return { id, kind: 'channel', channel };
  const container = findById(doc.containers, id);
  if (container) return { id, kind: 'container', container };
  const survey = findById(doc.surveys, ownerId);
  if (survey) return { id, kind: part === undefined ? 'survey' : 'logData', survey };
  const object = findObject(doc, ownerId);
  return (
    object && (part === undefined ? { id, kind: 'object', object } : { id, kind: 'slot', object, slot: Number(part) })
  );
}

export function nodesOf(doc: MirrorDocument, ids: readonly string[]): TreeNode[] {
  return ids.flatMap((id) => nodeOf(doc, id) ?? []);
}

function parentOf(doc: MirrorDocument, node: TreeNode): string | null {
  switch (node.kind) {
    case 'survey':
      return null;
    case 'logData':
      return node.survey.id;
    case 'container':
      return isPass(node.container) ? logDataId(node.container.surveyId!) : node.container.surveyId;
    case 'channel':
      return node.channel.containerId;
    case 'object':
      return storeOf(doc, node.object.surveyId).id;
    case 'slot':
      return node.object.id;
  }
}

/** Nearest first. */
export function ancestorsOf(doc: MirrorDocument, id: string): string[] {
  const node = nodeOf(doc, id);
  const parentId = node ? parentOf(doc, node) : null;
  return parentId === null ? [] : [parentId, ...ancestorsOf(doc, parentId)];
}

/** The rows of the tree that a node is listed under, nearest first. */
export function rowsAbove(doc: MirrorDocument, id: string, grouping: Grouping): string[] {
  const ancestors = ancestorsOf(doc, id);
  const channel = findById(doc.channels, id);
  const container = findById(doc.containers, channel?.containerId);
  if (grouping === 'pass' || !channel || !container || !isPass(container)) return ancestors;
  return ancestors.with(0, mnemonicId(container.surveyId!, channel.mnemonic));
}

/** The id of the mnemonic's row whose channels these are, all of them and no others. */
export function mnemonicOf(doc: MirrorDocument, ids: readonly string[]): string | undefined {
  const channel = findById(doc.channels, ids[0]);
  const container = findById(doc.containers, channel?.containerId);
  if (!channel || !container || !isPass(container)) return undefined;
  const passIds = new Set(passesOf(doc, container.surveyId!).map(({ id }) => id));
  const key = namesakeKey(channel.mnemonic);
  const all = doc.channels.filter((one) => passIds.has(one.containerId) && namesakeKey(one.mnemonic) === key);
  const isWhole = all.length === ids.length && all.every(({ id }) => ids.includes(id));
  return isWhole ? mnemonicId(container.surveyId!, channel.mnemonic) : undefined;
}

/** The survey that a node is in, or is. */
export function surveyAt(doc: MirrorDocument, id: string | undefined): Survey | undefined {
  return id === undefined ? undefined : findById(doc.surveys, ancestorsOf(doc, id).at(-1) ?? id);
}

/** The channels that a node shows: its own, its passes', or an object's inputs and result. */
export function channelsAt(doc: MirrorDocument, node: TreeNode): MirrorChannel[] {
  switch (node.kind) {
    case 'survey':
    case 'logData':
      return passesOf(doc, node.survey.id).flatMap(({ id }) => channelsIn(doc, id));
    case 'container':
      return channelsIn(doc, node.id);
    case 'channel':
      return [node.channel];
    case 'object':
    case 'slot': {
      const { slots, resultId } = node.object.runs[0]!;
      return [...slots, resultId].flatMap((id) => findById(doc.channels, id) ?? []);
    }
  }
}

import { UserError } from '../errors';
import { EMPTY_HEADER, type Header, type PassKind } from '../log';
import { WELL_DATA_ID, type AnyDocument, type Channel, type Container } from './model';

const indexes = new WeakMap<readonly unknown[], Map<string, unknown>>();

/** Looks an item up in one of the document's lists. The lists never change, so each is indexed once. */
export function findById<T extends { id: string }>(items: readonly T[], id: string | null | undefined): T | undefined {
  let index = indexes.get(items);
  if (!index) indexes.set(items, (index = new Map(items.map((item) => [item.id, item]))));
  return typeof id === 'string' ? (index.get(id) as T | undefined) : undefined;
}

export function getById<T extends { id: string }>(items: readonly T[], id: string | null): T {
  const item = findById(items, id);
  if (!item) throw new UserError('That item is no longer in the document. Select it again.');
  return item;
}

export function replaceById<T extends { id: string }>(items: readonly T[], id: string, changes: Partial<T>): T[] {
  const replacement: T = { ...getById(items, id), ...changes };
  return items.map((item) => (item.id === id ? replacement : item));
}

export function channelsIn<C extends Channel<unknown>>(
  doc: { readonly channels: readonly C[] },
  containerId: string,
): C[] {
  return doc.channels.filter((channel) => channel.containerId === containerId);
}

export function mnemonicsIn(doc: AnyDocument, containerId: string, exceptId?: string): string[] {
  return channelsIn(doc, containerId).flatMap(({ id, mnemonic }) => (id === exceptId ? [] : [mnemonic]));
}

export function isPass(container: Container): container is Container & { kind: PassKind } {
  return container.kind !== 'well' && container.kind !== 'store';
}

/** It began as a column of a file, whatever has been put on top since. */
export function isImported({ versions }: Channel<unknown>): boolean {
  return versions[0]!.stepId === null;
}

const KIND_ORDER: readonly Container['kind'][] = ['down', 'up', 'other', 'station'];

/** A survey's passes and stations, in the order of the tree. */
export function passesOf(doc: AnyDocument, surveyId: string): Container[] {
  return doc.containers
    .filter((container) => container.surveyId === surveyId && isPass(container))
    .sort((a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || a.number - b.number);
}

export function storeOf(doc: AnyDocument, surveyId: string): Container {
  const store = doc.containers.find((container) => container.surveyId === surveyId && container.kind === 'store');
  return store ?? getById(doc.containers, null);
}

export function containersInTreeOrder(doc: AnyDocument): Container[] {
  const ofSurveys = doc.surveys.flatMap(({ id }) => [...passesOf(doc, id), storeOf(doc, id)]);
  return [getById(doc.containers, WELL_DATA_ID), ...ofSurveys];
}

export const PASS_KIND_LABELS: Record<PassKind, string> = { down: 'Down', up: 'Up', station: 'Station', other: 'Log' };

export function containerName(container: Container): string {
  if (isPass(container)) return container.name ?? `${PASS_KIND_LABELS[container.kind]} ${container.number}`;
  return container.kind === 'well' ? 'General well data' : 'Data Store';
}

/** A container's name, with its survey's where there are several. */
export function locationOf(doc: AnyDocument, containerId: string): string {
  const container = getById(doc.containers, containerId);
  const survey = doc.surveys.length > 1 ? findById(doc.surveys, container.surveyId) : undefined;
  return survey ? `${survey.name} / ${containerName(container)}` : containerName(container);
}

/** Seen from its own survey, a container needs only its name. */
export function locationFrom(doc: AnyDocument, containerId: string, surveyId: string | null): string {
  const container = getById(doc.containers, containerId);
  return container.surveyId === surveyId ? containerName(container) : locationOf(doc, containerId);
}

/** "Down 1 / WFDE" */
export function channelPath(doc: AnyDocument, channel: Channel<unknown>): string {
  return `${locationOf(doc, channel.containerId)} / ${channel.mnemonic}`;
}

export function headerOf(doc: AnyDocument, channel: Channel<unknown> | undefined): Header {
  return findById(doc.imports, channel?.importId)?.header ?? EMPTY_HEADER;
}

import { UserError } from '../errors';
import type { PassKind } from '../log';
import { mnemonicNamer, mnemonicProblem, sameMnemonic } from '../mnemonics';
import { addSurvey, nextPassNumber } from './add-log';
import { newId } from './ids';
import type { AnyDocument, Container, FunctionObject, WellDocument } from './model';
import {
  channelsIn,
  containerName,
  findById,
  getById,
  isPass,
  mnemonicsIn,
  passesOf,
  replaceById,
  storeOf,
} from './queries';

/** The name of a survey, container, channel or function object. */
export function nameOf(doc: AnyDocument, id: string): string {
  const container = findById(doc.containers, id);
  if (container) return containerName(container);
  return findById(doc.channels, id)?.mnemonic ?? findById(doc.surveys, id)?.name ?? getById(doc.objects, id).name;
}

function getPass(doc: AnyDocument, id: string): Container {
  const container = getById(doc.containers, id);
  if (!isPass(container)) throw new UserError(`${containerName(container)} is a fixed part of the tree.`);
  return container;
}

export function rename(doc: WellDocument, id: string, typed: string): WellDocument {
  const name = typed.trim();
  const channel = findById(doc.channels, id);
  if (channel) {
    const problem = mnemonicProblem(name);
    if (problem) throw new UserError(problem);
    if (mnemonicsIn(doc, channel.containerId, id).some((taken) => sameMnemonic(taken, name))) {
      throw new UserError(`${nameOf(doc, channel.containerId)} already has a channel ${name}. Choose another name.`);
    }
    return { ...doc, channels: replaceById(doc.channels, id, { mnemonic: name }) };
  }
  if (findById(doc.containers, id)) {
    return { ...doc, containers: replaceById(doc.containers, getPass(doc, id).id, { name: name || null }) };
  }
  if (name === '') throw new UserError('A name cannot be empty. Type one.');
  if (findById(doc.surveys, id)) return { ...doc, surveys: replaceById(doc.surveys, id, { name }) };
  return { ...doc, objects: replaceById(doc.objects, id, { name }) };
}

export function setPass(doc: WellDocument, id: string, kind: PassKind, number: number): WellDocument {
  const others = passesOf(doc, getPass(doc, id).surveyId!).filter((pass) => pass.id !== id);
  const twin = others.find((pass) => pass.kind === kind && pass.number === number);
  if (twin) throw new UserError(`${containerName(twin)} already has that type and number. Choose another number.`);
  return { ...doc, containers: replaceById(doc.containers, id, { kind, number }) };
}

/** The ids of everything that goes when these items are deleted. Deleting a fixed container empties it. */
export function deletedWith(doc: AnyDocument, ids: readonly string[]): Set<string> {
  const gone = new Set(ids);
  for (const { id, surveyId } of [...doc.containers, ...doc.objects]) if (gone.has(surveyId ?? '')) gone.add(id);
  for (const { id, containerId } of doc.channels) if (gone.has(containerId)) gone.add(id);
  for (const container of doc.containers) {
    if (!isPass(container) && !gone.has(container.surveyId ?? '')) gone.delete(container.id);
  }
  return gone;
}

export function deleteItems(doc: WellDocument, ids: readonly string[]): WellDocument {
  const gone = deletedWith(doc, ids);
  const kept = <T extends { id: string }>(items: readonly T[]): T[] => items.filter(({ id }) => !gone.has(id));
  const channels = kept(doc.channels);
  const sourcesInUse = new Set(channels.map((channel) => channel.sourceId));
  return {
    ...doc,
    channels,
    surveys: kept(doc.surveys),
    containers: kept(doc.containers),
    sources: doc.sources.filter(({ id }) => sourcesInUse.has(id)),
    objects: kept(doc.objects).map((object) => ({
      ...object,
      setup: { ...object.setup, slots: object.setup.slots.map((id) => (gone.has(id ?? '') ? null : id)) },
      result: gone.has(object.result?.channelId ?? '') ? null : object.result,
    })),
    layouts: Object.fromEntries(Object.entries(doc.layouts).filter(([nodeId]) => !gone.has(nodeId))),
  };
}

/** Copies items, one after another, and remembers the id that each copy got. */
class Copier {
  readonly copies = new Map<string, string>();

  constructor(public doc: WellDocument) {}

  private idFor(id: string): string {
    const copy = newId();
    this.copies.set(id, copy);
    return copy;
  }

  channels(ids: readonly string[], containerId: string): void {
    const freeName = mnemonicNamer(mnemonicsIn(this.doc, containerId));
    const added = ids.map((id) => {
      const channel = getById(this.doc.channels, id);
      return { ...channel, id: this.idFor(id), containerId, mnemonic: freeName(channel.mnemonic) };
    });
    this.doc = { ...this.doc, channels: [...this.doc.channels, ...added] };
  }

  contents(fromId: string, toId: string): void {
    this.channels(
      channelsIn(this.doc, fromId).map(({ id }) => id),
      toId,
    );
  }

  pass(pass: Container, surveyId: string, number = nextPassNumber(this.doc, surveyId, pass.kind)): void {
    const copy = { ...pass, id: this.idFor(pass.id), surveyId, number, name: pass.name && `${pass.name} copy` };
    this.doc = { ...this.doc, containers: [...this.doc.containers, copy] };
    this.contents(pass.id, copy.id);
  }

  /** The copy reads the copies of its inputs where there are any, and has yet to be generated. */
  object(object: FunctionObject, surveyId: string, keepsResult = false): void {
    const slots = object.setup.slots.map((id) => this.copies.get(id ?? '') ?? id);
    const resultCopy = keepsResult ? this.copies.get(object.result?.channelId ?? '') : undefined;
    const result = object.result && resultCopy ? { ...object.result, channelId: resultCopy } : null;
    const copy = { ...object, id: this.idFor(object.id), surveyId, setup: { ...object.setup, slots }, result };
    this.doc = { ...this.doc, objects: [...this.doc.objects, copy] };
  }

  survey(id: string): void {
    const { doc, surveyId } = addSurvey(this.doc, `${getById(this.doc.surveys, id).name} copy`);
    this.doc = doc;
    this.copies.set(id, surveyId);
    for (const pass of passesOf(doc, id)) this.pass(pass, surveyId, pass.number);
    this.contents(storeOf(doc, id).id, storeOf(doc, surveyId).id);
    for (const object of doc.objects) if (object.surveyId === id) this.object(object, surveyId, true);
  }
}

function surveyAround(doc: AnyDocument, id: string): string {
  const surveyId = findById(doc.surveys, id)?.id ?? getById(doc.containers, id).surveyId;
  if (surveyId === null) throw new UserError('General well data holds channels only. Paste into a survey.');
  return surveyId;
}

/** Copies items into a container or survey, or beside themselves when there is no target. */
export function copyItems(
  doc: WellDocument,
  ids: readonly string[],
  targetId: string | undefined,
): { doc: WellDocument; created: string[] } {
  const copier = new Copier(doc);
  const channelsByTarget = new Map<string, string[]>();
  const copied = new Set(ids);
  for (const id of copied) {
    const channel = findById(doc.channels, id);
    const object = findById(doc.objects, id);
    if (channel) {
      if (copied.has(channel.containerId)) continue;
      const target = targetId ?? channel.containerId;
      const containerId = findById(doc.containers, target)?.id ?? storeOf(doc, target).id;
      if (!channelsByTarget.get(containerId)?.push(id)) channelsByTarget.set(containerId, [id]);
    } else if (object) copier.object(object, surveyAround(doc, targetId ?? object.surveyId));
    else if (findById(doc.surveys, id)) copier.survey(id);
    else copier.pass(getPass(doc, id), surveyAround(doc, targetId ?? id));
  }
  for (const [containerId, channelIds] of channelsByTarget) copier.channels(channelIds, containerId);
  return { doc: copier.doc, created: ids.flatMap((id) => copier.copies.get(id) ?? []) };
}

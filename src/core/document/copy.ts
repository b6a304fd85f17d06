import { UserError } from '../errors';
import { findObject, newRun, newStep, type FunctionObject } from '../steps/step';
import { addSurvey, nextPassNumber } from './add-log';
import { copyChannels, type ChannelCopy, type Copies } from './copy-channels';
import { newId } from './ids';
import type { AnyDocument, Container, WellDocument } from './model';
import { channelsIn, findById, getById, passesOf, storeOf } from './queries';
import { getPass } from './tree-changes';

/** Copies the tree's items one after another. Their channels are gathered, to be copied together at the end. */
class Copier {
  readonly copies: Copies = new Map();
  readonly channels = new Map<string, ChannelCopy>();

  constructor(public doc: WellDocument) {}

  private contents(fromId: string, containerId: string): void {
    this.copies.set(fromId, containerId);
    for (const { id } of channelsIn(this.doc, fromId)) this.channels.set(id, { id, containerId });
  }

  pass(pass: Container, surveyId: string, number = nextPassNumber(this.doc, surveyId, pass.kind)): void {
    const copy = { ...pass, id: newId(), surveyId, number, name: pass.name && `${pass.name} copy` };
    this.doc = { ...this.doc, containers: [...this.doc.containers, copy] };
    this.contents(pass.id, copy.id);
  }

  /** The copy has the same inputs, and has yet to be generated. */
  object(object: FunctionObject, surveyId: string): string {
    const { slots, parameterSlots } = object.runs[0]!;
    const runs = [newRun(storeOf(this.doc, surveyId).id, slots, parameterSlots)];
    const copy = { ...object, ...newStep(), surveyId, runs };
    this.doc = { ...this.doc, steps: [...this.doc.steps, copy] };
    return copy.id;
  }

  survey(id: string): void {
    const { doc, surveyId } = addSurvey(this.doc, `${getById(this.doc.surveys, id).name} copy`);
    this.doc = doc;
    this.copies.set(id, surveyId);
    for (const pass of passesOf(doc, id)) this.pass(pass, surveyId, pass.number);
    this.contents(storeOf(doc, id).id, storeOf(doc, surveyId).id);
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
  const chosen = new Set(ids);
  const isInChosen = ({ id, surveyId }: Pick<Container, 'id' | 'surveyId'>): boolean =>
    chosen.has(id) || chosen.has(surveyId ?? '');
  const objectCopies = new Map<string, string>();
  for (const id of chosen) {
    const channel = findById(doc.channels, id);
    const object = findObject(doc, id);
    if (channel) {
      if (isInChosen(getById(doc.containers, channel.containerId))) continue;
      const target = targetId ?? channel.containerId;
      copier.channels.set(id, { id, containerId: findById(doc.containers, target)?.id ?? storeOf(doc, target).id });
    } else if (findById(doc.surveys, id)) copier.survey(id);
    else if (chosen.has((object ?? getPass(doc, id)).surveyId!)) continue;
    else if (object) objectCopies.set(id, copier.object(object, surveyAround(doc, targetId ?? object.surveyId)));
    else copier.pass(getPass(doc, id), surveyAround(doc, targetId ?? id));
  }
  const copied = copyChannels(copier.doc, [...copier.channels.values()], copier.copies);
  return { doc: copied, created: ids.flatMap((id) => objectCopies.get(id) ?? copier.copies.get(id) ?? []) };
}

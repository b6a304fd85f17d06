import { UserError } from '../errors';
import type { PassKind } from '../log';
import { mnemonicProblem, sameMnemonic } from '../mnemonics';
import { sharingName, withMnemonic } from '../steps/names';
import { getFunctionStep } from '../steps/step';
import { putStep } from '../steps/store';
import type { AnyDocument, Container, WellDocument } from './model';
import { containerName, findById, getById, isPass, mnemonicsIn, passesOf, replaceById } from './queries';

/** The name of a survey, container, channel or function object. */
export function nameOf(doc: AnyDocument, id: string): string {
  const container = findById(doc.containers, id);
  if (container) return containerName(container);
  return findById(doc.channels, id)?.mnemonic ?? findById(doc.surveys, id)?.name ?? getFunctionStep(doc, id).name;
}

export function getPass(doc: AnyDocument, id: string): Container {
  const container = getById(doc.containers, id);
  if (!isPass(container)) throw new UserError(`${containerName(container)} is a fixed part of the tree.`);
  return container;
}

/** Several ids are the channels of one mnemonic. */
export function renameAll(doc: WellDocument, ids: readonly string[], typed: string): WellDocument {
  const places = ids.flatMap((id) => findById(doc.channels, id)?.containerId ?? []);
  const shared = places.find((place, position) => places.indexOf(place) < position);
  if (shared !== undefined) {
    throw new UserError(`${nameOf(doc, shared)} has more than one of these channels. Rename them one at a time.`);
  }
  return ids.reduce((renamed, id) => rename(renamed, id, typed), doc);
}

function rename(doc: WellDocument, id: string, typed: string): WellDocument {
  const name = typed.trim();
  const channel = findById(doc.channels, id);
  if (channel) {
    const problem = mnemonicProblem(name);
    if (problem) throw new UserError(problem);
    const renamed = sharingName(doc, channel);
    for (const one of renamed) {
      if (!mnemonicsIn(doc, one.containerId, one.id).some((taken) => sameMnemonic(taken, name))) continue;
      throw new UserError(`${nameOf(doc, one.containerId)} already has a channel ${name}. Choose another name.`);
    }
    return withMnemonic(
      doc,
      renamed.map((one) => one.id),
      name,
    );
  }
  if (findById(doc.containers, id)) {
    return { ...doc, containers: replaceById(doc.containers, getPass(doc, id).id, { name: name || null }) };
  }
  if (name === '') throw new UserError('A name cannot be empty. Type one.');
  if (findById(doc.surveys, id)) return { ...doc, surveys: replaceById(doc.surveys, id, { name }) };
  return putStep(doc, { ...getFunctionStep(doc, id), name });
}

export function setPass(doc: WellDocument, id: string, kind: PassKind, number: number): WellDocument {
  const others = passesOf(doc, getPass(doc, id).surveyId!).filter((pass) => pass.id !== id);
  const twin = others.find((pass) => pass.kind === kind && pass.number === number);
  if (twin) throw new UserError(`${containerName(twin)} already has that type and number. Choose another number.`);
  return { ...doc, containers: replaceById(doc.containers, id, { kind, number }) };
}

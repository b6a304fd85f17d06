import { flushSync } from 'react-dom';
import type { MirrorChannel, ReadyFunction } from '@core/contract/state';
import { getById } from '@core/document/queries';
import { UserError } from '@core/errors';
import type { Setup } from '@core/functions/setup';
import { matchFunction } from '@core/functions/source';
import { countOf } from '@core/numbers';
import { refit } from '@core/steps/binding';
import { dropOnObject, dropOnSlot, type DropOutcome } from '@core/steps/drop';
import { isObject, setupOf, type FunctionObject } from '@core/steps/step';
import { call } from '../platform/calls';
import { change, useApp } from '../state/app-state';
import { reveal, select, useView } from '../state/view-state';
import { dismissErrors } from '../ui/toasts';
import { clearDrafts, useDrafts } from './drafts';
import { reportRun, reportSkipped } from './outcome';
import { readDrafts } from './typed';
import { shownSetup } from './use-form';

/** An object as it stands with the present build of its function. */
function currentObject(id: string): FunctionObject {
  const { doc, functions } = useApp.getState();
  const stored = getById(doc.steps.filter(isObject), id);
  const object = refit(stored, matchFunction(functions, stored));
  const [own, ...others] = object.runs;
  return { ...object, runs: [{ ...own!, slots: shownSetup(doc, object).slots }, ...others] };
}

let lastUpdate: Promise<unknown> = Promise.resolve();

/** Updates wait their turn, so that each starts from the setup that the one before it left. */
export function updateSetup(id: string, label: string, changesTo: (setup: Setup) => Partial<Setup>): Promise<void> {
  const update = lastUpdate.then(async () => {
    const object = currentObject(id);
    const { source, signature } = object;
    const before = setupOf(object);
    const setup = { ...before, ...changesTo(before) };
    if (JSON.stringify(setup) === JSON.stringify(before)) return;
    await change({ type: 'updateObject', id, fn: { source, signature }, setup, label: label.slice(0, 200) });
  });
  lastUpdate = update.catch(() => undefined);
  return update;
}

/** What dropping channels would do: on one slot, or with no slot on the object itself. */
export function dropOutcome(id: string, slot: number | undefined, channels: readonly MirrorChannel[]): DropOutcome {
  const { doc } = useApp.getState();
  return slot === undefined
    ? dropOnObject(doc, currentObject(id), channels)
    : dropOnSlot(doc, currentObject(id), slot, channels);
}

export async function dropChannels(
  id: string,
  slot: number | undefined,
  channels: readonly MirrorChannel[],
): Promise<void> {
  dismissErrors();
  await lastUpdate;
  const { slots, filled, refusals } = dropOutcome(id, slot, channels);
  if (filled.length > 0) {
    await updateSetup(
      id,
      `Set ${filled.length === 1 ? `input ${filled[0]! + 1}` : 'inputs'} of ${currentObject(id).name}`,
      () => ({ slots }),
    );
    // The cursor stays where it is, so that the tree does not scroll away from the next channel to drag.
    select([id], useView.getState().cursorId);
  }
  if (refusals.length > 0) throw new UserError(refusals.join('\n'));
}

export function clearSlot(id: string, slot: number): Promise<void> {
  const label = `Clear input ${slot + 1} of ${currentObject(id).name}`;
  return updateSetup(id, label, ({ slots }) => ({ slots: slots.map((old, i) => (i === slot ? null : old)) }));
}

export function slotFieldId(slot: number): string {
  return `object-slot-${slot}`;
}

export function isObjectSelected(id: string): boolean {
  return useView.getState().selectedIds.some((selected) => selected.startsWith(id));
}

/** Brings an object back to the tabs, so that its preview is in view. */
export function showObject(id: string): void {
  if (!isObjectSelected(id)) select([id], useView.getState().cursorId);
}

/** Moves the keyboard to an object's panel. With a slot, opens that slot's list of channels. */
export function focusObjectPanel(id: string, slot?: number): void {
  flushSync(() => {
    showObject(id);
    useView.setState({ objectId: id });
  });
  const field = document.getElementById(slotFieldId(slot ?? 0));
  field?.focus();
  if (slot !== undefined) field?.click();
}

export async function addObject(surveyId: string, { source, signature }: ReadyFunction): Promise<void> {
  reveal(await change({ type: 'addObject', surveyId, fn: { source, signature } }));
  if (useView.getState().tab !== 'time') useView.setState({ tab: 'plot' });
}

/** Commits what is typed in an object's grid, or refuses with what is wrong there. Returns the object, ready to run. */
export async function commitTyped(id: string): Promise<FunctionObject> {
  await lastUpdate;
  const object = currentObject(id);
  const drafts = useDrafts.getState()[id];
  const { numbers, problems } = readDrafts(drafts, object.signature.parameters, setupOf(object), useApp.getState().doc);
  if (problems[0]) throw new UserError(problems[0].message);
  await updateSetup(id, `Change the parameters of ${object.name}`, () => numbers);
  clearDrafts(id);
  return currentObject(id);
}

export async function generateObject(id: string): Promise<void> {
  const object = await commitTyped(id);
  const report = await call('generate', { objectId: id });
  await reportRun({ ...object, signature: { ...object.signature, name: object.name } }, report, { selects: false });
}

export async function recomputeAll(): Promise<void> {
  for (const { id } of useApp.getState().doc.steps.filter(isObject))
    if (useDrafts.getState()[id]) await commitTyped(id);
  const { recomputed, skipped } = await call('recompute');
  const done = `Recomputed ${countOf(recomputed.length, 'result')}`;
  useView.setState({ status: done });
  await reportSkipped(`${countOf(skipped.length, 'result is', 'results are')} still out of date`, `${done}.`, skipped);
}

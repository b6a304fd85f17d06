import { findById } from '@core/document/queries';
import { channelNamed, passesWith } from '@core/flow/channels';
import { diametersOf } from '@core/flow/pick';
import { profileFor, profilesOf, resultIdsOf, type Profile } from '@core/flow/profiles';
import type { PassGroup } from '@core/flow/propose';
import { DEFAULT_SPINNER_SETTINGS, FACTOR, type FlowSetup } from '@core/flow/setup';
import { countOf } from '@core/numbers';
import { call } from '../platform/calls';
import { change, useApp } from '../state/app-state';
import { ancestorsOf } from '../state/nodes';
import { reveal, select, useView } from '../state/view-state';
import { editDiameter } from '../well/edit-diameter';
import { changeSettings, changeSetup, useFlowDraft } from './draft';

/** Shows the passes' spinners on the log plot, beside their profile, or their cable speeds until there is one. */
export function showOnPlot(): void {
  const { doc } = useApp.getState();
  const { passIds, spinner, cable } = useFlowDraft.getState().setup!;
  const inPasses = (mnemonic: string): string[] =>
    passIds.flatMap((id) => (findById(doc.containers, id) && channelNamed(doc, id, mnemonic)?.id) ?? []);
  const profile = profileFor(doc, passIds);
  const ownIds = profile ? resultIdsOf(profile) : [];
  const ofPasses = profile?.velocity.runs
    .flatMap(({ resultId }) => resultId ?? [])
    .filter((id) => !ownIds.includes(id));
  if (ofPasses) reveal(ownIds);
  else select(inPasses(cable), null);
  useView.setState({ tab: 'plot', besideIds: [...inPasses(spinner), ...(ofPasses ?? [])] });
}

function load(surveyId: string, setup: FlowSetup): void {
  useFlowDraft.setState({ isOpen: true, surveyId, setup });
  showOnPlot();
}

function profileOfStep(stepId: string | null | undefined): Profile | undefined {
  return profilesOf(useApp.getState().doc).find(({ velocity, rate, contributions }) =>
    [velocity, rate, contributions].some((step) => step !== undefined && step.id === stepId),
  );
}

/** Opens the panel on what is selected in a survey: a result's profile, a pass's rate, or else its first flowing one. */
export async function openFlowPanel(surveyId: string, selectedId?: string): Promise<void> {
  const { doc } = useApp.getState();
  const around = selectedId === undefined ? [] : [selectedId, ...ancestorsOf(doc, selectedId)];
  const chosen = profileOfStep(findById(doc.channels, selectedId)?.versions[0]!.stepId) ?? profileFor(doc, around);
  const draft = useFlowDraft.getState();
  const isDrafted = (passIds: readonly string[]): boolean => passIds.some((id) => draft.setup?.passIds.includes(id));
  // Changes that are not applied yet stay while the panel is open, or there is no profile to show instead.
  if (chosen ? draft.isOpen && isDrafted(chosen.setup.passIds) : isDrafted(around)) return load(surveyId, draft.setup!);
  if (chosen) return load(chosen.surveyId, chosen.setup);

  const first = profilesOf(doc).find((profile) => profile.surveyId === surveyId);
  const { spinner, cable } = first?.setup ?? (await call('pickSpinner', { surveyId }));
  const groups = (await call('passGroups', { spinner, cable })).filter((group) => group.surveyId === surveyId);
  const selected = groups.find(({ passIds }) => passIds.some((id) => around.includes(id)));
  if (!selected && draft.surveyId === surveyId) return load(surveyId, draft.setup!);
  if (!selected && first) return load(surveyId, first.setup);

  const group = selected ?? groups.find(({ isStill }) => !isStill) ?? groups[0];
  const passIds = [...(group?.passIds ?? passesWith(doc, surveyId, { spinner, cable }))];
  const diameter = first?.setup.diameter ?? diametersOf(doc, passIds)[0] ?? null;
  const factor = first?.setup.factor ?? FACTOR.default;
  load(surveyId, { passIds, spinner, cable, settings: DEFAULT_SPINNER_SETTINGS, diameter, factor });
}

/** Turns to other passes: to their profile if they have one, and otherwise with the same tool and well. */
export function chooseGroup({ surveyId, passIds }: PassGroup): void {
  const setup = useFlowDraft.getState().setup!;
  const applied = profileFor(useApp.getState().doc, passIds)?.setup;
  const isAnother = applied && !applied.passIds.some((id) => setup.passIds.includes(id));
  load(
    surveyId,
    isAnother ? applied : { ...setup, passIds: [...passIds], settings: { ...setup.settings, leftOut: [] } },
  );
}

export function changeInputs(changes: Partial<Pick<FlowSetup, 'passIds' | 'spinner' | 'cable'>>): void {
  changeSetup(changes);
  showOnPlot();
}

export async function addProposedZones(setup: FlowSetup): Promise<void> {
  const proposed = await call('proposeZones', setup);
  const label = `Add ${countOf(proposed.length, 'calibration zone')}`;
  await change({ type: 'setZones', zones: [...useApp.getState().doc.zones, ...proposed], label });
}

/** Steps that are typed from the panel are meant for its profile. */
export async function takeSteppedDiameter(): Promise<void> {
  const channelId = await editDiameter();
  const channel = findById(useApp.getState().doc.channels, channelId);
  if (channel) changeSetup({ diameter: { kind: 'well', mnemonic: channel.mnemonic } });
}

export async function takeFromShutIn(setup: FlowSetup, { passIds }: PassGroup): Promise<void> {
  changeSettings(await call('calibrateShutIn', { ...setup, passIds: [...passIds] }));
}

export async function applySetup(setup: FlowSetup): Promise<void> {
  await call('applyFlow', setup);
  useFlowDraft.setState({ section: 'profile' });
  useView.setState({ status: `Flow profile from ${countOf(setup.passIds.length, 'pass', 'passes')}` });
  showOnPlot();
}

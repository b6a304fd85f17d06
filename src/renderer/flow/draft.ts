import { create } from 'zustand';
import { findById } from '@core/document/queries';
import type { FlowSetup, SpinnerSettings } from '@core/flow/setup';
import { useApp } from '../state/app-state';

export type Section = 'passes' | 'calibration' | 'profile';

/** The flow profile that the panel is making. The document has it only once it is applied. */
interface FlowDraft {
  readonly isOpen: boolean;
  readonly section: Section;
  readonly surveyId: string | null;
  readonly setup: FlowSetup | null;
  /** Why the text in a field is no value, by the field's label. */
  readonly fieldProblems: Readonly<Record<string, string | undefined>>;
}

export const useFlowDraft = create<FlowDraft>(() => ({
  isOpen: false,
  section: 'calibration',
  surveyId: null,
  setup: null,
  fieldProblems: {},
}));

/** The panel goes with its survey, which an undo or another project may take away. */
export function useShowsFlowPanel(): boolean {
  const surveyId = useFlowDraft((draft) => (draft.isOpen ? draft.surveyId : null));
  return useApp(({ doc }) => findById(doc.surveys, surveyId) !== undefined);
}

export function changeSetup(changes: Partial<FlowSetup>): void {
  useFlowDraft.setState(({ setup }) => ({ setup: { ...setup!, ...changes } }));
}

export function changeSettings(changes: Partial<SpinnerSettings>): void {
  changeSetup({ settings: { ...useFlowDraft.getState().setup!.settings, ...changes } });
}

/** Leaves a point out, or takes it back. */
export function togglePoint(zoneId: string, passId: string): void {
  const { leftOut } = useFlowDraft.getState().setup!.settings;
  const others = leftOut.filter((point) => point.zoneId !== zoneId || point.passId !== passId);
  changeSettings({ leftOut: others.length < leftOut.length ? others : [...leftOut, { zoneId, passId }] });
}

export function setFieldProblem(label: string, problem: string | undefined): void {
  useFlowDraft.setState(({ fieldProblems }) => ({ fieldProblems: { ...fieldProblems, [label]: problem } }));
}

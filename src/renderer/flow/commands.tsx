import { Fan } from 'lucide-react';
import { getById } from '@core/document/queries';
import { FLOW_FUNCTIONS } from '@core/flow/functions';
import { builtInIdOf } from '@core/functions/source';
import type { AppCommand, CommandContext } from '../commands/command';
import { useApp } from '../state/app-state';
import { surveyAt } from '../state/nodes';
import { registerStepOpener } from '../state/step-editors';
import { openFlowPanel } from './actions';

for (const { source } of FLOW_FUNCTIONS) {
  registerStepOpener(builtInIdOf(source)!, ({ runs: [run] }) =>
    openFlowPanel(getById(useApp.getState().doc.containers, run!.containerId).surveyId!, run!.resultId ?? undefined),
  );
}

export function flowCommands({ doc, selection }: CommandContext): AppCommand[] {
  const selectedId = selection[0]?.id;
  const survey = surveyAt(doc, selectedId) ?? doc.surveys.at(-1);
  return [
    {
      id: 'flow.spinner',
      label: 'Spinner and flow profile',
      group: 'flow',
      icon: Fan,
      enabled: survey !== undefined,
      run: () => openFlowPanel(survey!.id, selectedId),
    },
  ];
}

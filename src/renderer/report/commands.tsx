import { FileText } from 'lucide-react';
import type { AppCommand, CommandContext } from '../commands/command';
import { surveyAt } from '../state/nodes';
import { openDialog } from '../ui/dialogs';

async function openReport(surveyId: string): Promise<void> {
  // It brings Plotly with it.
  const { ReportDialog } = await import('./ReportDialog');
  await openDialog((close) => <ReportDialog firstSurveyId={surveyId} close={close} />);
}

export function reportCommands({ doc, selection }: CommandContext): AppCommand[] {
  const survey = surveyAt(doc, selection[0]?.id) ?? doc.surveys[0];
  return [
    {
      id: 'file.report',
      label: 'Report…',
      group: 'export',
      icon: FileText,
      enabled: survey !== undefined,
      run: () => survey && openReport(survey.id),
    },
  ];
}

import type { ComponentType } from 'react';
import { channelsIn, findById, isPass } from '@core/document/queries';
import type { AppCommand, CommandContext } from '../commands/command';
import { surveyAt } from '../state/nodes';
import { registerStepOpener } from '../state/step-editors';
import { openDialog } from '../ui/dialogs';
import { passesAtDepth } from './match/choices';
import { MatchDialog } from './match/MatchDialog';
import { SortDialog } from './reshape/SortDialog';
import { SplitDialog } from './reshape/SplitDialog';
import { TrimDialog } from './reshape/TrimDialog';
import type { ReshapeProps } from './reshape/use-shown-channel';
import { openTimeToDepth, reopenTimeToDepth } from './time/actions';

registerStepOpener('time-to-depth', reopenTimeToDepth);

export function depthCommands({ doc, selection }: CommandContext): AppCommand[] {
  const [channel] = selection.flatMap((node) => (node.kind === 'channel' ? [node.channel] : []));
  const holderIds = new Set(selection.map((node) => (node.kind === 'channel' ? node.channel.containerId : node.id)));
  const passIds = [...holderIds].filter((id) => {
    const container = findById(doc.containers, id);
    return container && isPass(container) && channelsIn(doc, id).length > 0;
  });
  const survey = surveyAt(doc, selection[0]?.id) ?? doc.surveys.at(-1);
  const reshape = (Tool: ComponentType<ReshapeProps>): Pick<AppCommand, 'group' | 'enabled' | 'run'> => ({
    group: 'depth',
    enabled: passIds.length > 0,
    run: () => openDialog((close) => <Tool passIds={passIds} channelId={channel?.id} close={close} />),
  });

  return [
    {
      id: 'depth.match',
      label: 'Match passes…',
      group: 'depth',
      shortcut: 'Ctrl+M',
      enabled: survey !== undefined && passesAtDepth(doc, survey.id).length > 0,
      run: () =>
        openDialog((close) => (
          <MatchDialog surveyId={survey!.id} selectedIds={passIds} mnemonic={channel?.mnemonic} close={close} />
        )),
    },
    {
      id: 'depth.timeToDepth',
      label: 'Time to depth…',
      group: 'depth',
      run: () => openTimeToDepth(selection.map(({ id }) => id)),
    },
    { ...reshape(SplitDialog), id: 'depth.split', label: 'Split into passes…', enabled: passIds.length === 1 },
    { ...reshape(TrimDialog), id: 'depth.trim', label: 'Trim…' },
    { ...reshape(SortDialog), id: 'depth.sort', label: 'Sort rows…' },
  ];
}

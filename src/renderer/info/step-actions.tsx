import type { ColumnInfo, MirrorChannel } from '@core/contract/state';
import { channelPath } from '@core/document/queries';
import type { Quantity } from '@core/quantities';
import { stepTitle } from '@core/steps/describe';
import { channelsUnder } from '@core/steps/revisions';
import { isObject, type Step } from '@core/steps/step';
import { useApp } from '../state/app-state';
import { reveal, useView } from '../state/view-state';
import { confirm, openDialog } from '../ui/dialogs';
import { INDEX_QUANTITIES } from '../ui/QuantitySelect';
import { focusObjectPanel } from '../user-function/object-actions';
import { StepDialog } from '../user-function/StepDialog';
import { askMeaning } from './corrections';
import { askDepth, DEPTH_QUESTIONS } from './DepthDialog';
import { revise } from './revise';
import { builtInIdOf } from '@core/functions/source';
import { stepOpeners } from '../state/step-editors';
import { chooseTool } from '../log-plot/tools/tool-state';
import { TiesDialog } from './TiesDialog';

/** Opens a step where it can be changed. `channel` is the one that it was found on. */
export async function reopen(step: Step<ColumnInfo>, channel: MirrorChannel): Promise<void> {
  const stepId = step.id;
  const setUnit = (quantity: Quantity, unit: string): Promise<void> =>
    revise({ type: 'setUnit', stepId, quantity, unit });
  switch (step.kind) {
    case 'function': {
      const open = stepOpeners.get(builtInIdOf(step.source) ?? '');
      if (open) return void (await open(step, channel));
      if (isObject(step) && step.isOn) return focusObjectPanel(stepId);
      return openDialog((close) => <StepDialog stepId={stepId} channelId={channel.id} close={close} />);
    }
    case 'rows':
      useView.setState({ tab: channel.index.quantity === 'time' ? 'time' : 'plot' });
      return chooseTool('range', true);
    case 'stretch':
      return openDialog((close) => <TiesDialog stepId={stepId} ties={step.ties} close={close} />);
    case 'unit':
      return askMeaning({ ...channel, quantity: step.quantity, unit: step.unit }, setUnit);
    case 'index-unit':
      return askMeaning({ ...channel.index, quantity: step.quantity, unit: step.unit }, setUnit, INDEX_QUANTITIES);
    case 'cells':
      reveal([channel.id]);
      return useView.setState({ tab: 'grid' });
    default:
      return askDepth({
        ...DEPTH_QUESTIONS[step.kind],
        metres: step.metres,
        apply: (metres) => revise({ type: 'setMetres', stepId, metres }),
      });
  }
}

/** Asks first where the step reaches further than the channel in view, or takes a channel with it. */
export async function remove(step: Step<ColumnInfo>): Promise<void> {
  const { doc } = useApp.getState();
  const channels = channelsUnder(doc, step.id);
  const makesThem = step.kind === 'function' && !step.overwrites;
  const body = (
    <>
      <p>{makesThem ? 'The channels that it made go with it:' : 'It is taken off each of these channels:'}</p>
      <p>{channels.map((channel) => channelPath(doc, channel)).join(', ')}</p>
    </>
  );
  if ((makesThem || channels.length > 1) && !(await confirm(`Remove ${stepTitle(step)}?`, body, 'Remove'))) return;
  await revise({ type: 'remove', stepId: step.id });
}

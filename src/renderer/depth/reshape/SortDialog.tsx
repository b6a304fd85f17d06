import type { ReactElement } from 'react';
import { passesNamed } from '@core/depth/passes-named';
import { call } from '../../platform/calls';
import { useApp } from '../../state/app-state';
import { Problem, Warning } from '../../ui/Field';
import { DepthTool } from '../DepthTool';
import { useAnswer } from '../../state/use-answer';
import { BeforeAndAfter } from './BeforeAndAfter';
import { useShownChannel, type ReshapeProps } from './use-shown-channel';

export function SortDialog(props: ReshapeProps): ReactElement {
  const { passIds, close } = props;
  const doc = useApp((state) => state.doc);
  const { channel, field } = useShownChannel(props);
  const { value, problem } = useAnswer('previewReshape', { channelId: channel.id, reshape: { action: 'sort' } });
  return (
    <DepthTool
      topic="reshape"
      title={`Sort the rows of ${passesNamed(doc, passIds)}`}
      verb="Sort"
      blocker={undefined}
      apply={() => call('sortPasses', { passIds })}
      close={close}
      plot={<BeforeAndAfter before={channel} after={value?.pieces[0]?.curve} />}
    >
      <p className="muted">
        The rows of every channel are put in the order of {channel.index.mnemonic}, so that it can be interpolated.
      </p>
      {field}
      <Problem>{problem}</Problem>
      <p role="status">{value?.runsOneWay && `${channel.mnemonic} runs one way already.`}</p>
      <Warning>
        {value?.holdsPasses &&
          'This run goes both ways, and sorting would shuffle its passes together. Use Depth > Split into passes instead.'}
      </Warning>
    </DepthTool>
  );
}

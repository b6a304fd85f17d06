import { useState, type ReactElement } from 'react';
import { passesNamed } from '@core/depth/passes-named';
import { channelsIn } from '@core/document/queries';
import { countOf, formatCount, parseUnambiguous } from '@core/numbers';
import { axisOf, axisUnit, extentOf } from '@core/plot/axis';
import { fromInternal, toInternal } from '@core/units/units';
import { call } from '../../platform/calls';
import { useApp } from '../../state/app-state';
import { Problem } from '../../ui/Field';
import styles from '../depth.module.css';
import { DepthTool } from '../DepthTool';
import { NumberField } from '../fields';
import { useAnswer } from '../../state/use-answer';
import { BeforeAndAfter } from './BeforeAndAfter';
import { useShownChannel, type ReshapeProps } from './use-shown-channel';

const LABELS = { depth: ['Top', 'Base'], time: ['From', 'To'] } as const;

export function TrimDialog(props: ReshapeProps): ReactElement {
  const { passIds, close } = props;
  const doc = useApp((state) => state.doc);
  const { channel, field } = useShownChannel(props);
  const [axis] = useState(axisOf(channel) ?? 'depth');
  const channels = passIds.flatMap((id) => channelsIn(doc, id));
  const extent = extentOf(channels.filter((one) => axisOf(one) === axis));
  const isMixed = channels.some(({ index }) => index.quantity !== channel.index.quantity);
  const unit = axisUnit(axis, doc.unitSystem, extent);
  // The ends are rounded outward, so an end that is left alone trims nothing.
  const [fromText, setFromText] = useState(String(Math.floor(fromInternal(extent.from, unit) * 100 + 1e-6) / 100));
  const [toText, setToText] = useState(String(Math.ceil(fromInternal(extent.to, unit) * 100 - 1e-6) / 100));
  const [from, to] = [fromText, toText].map(parseUnambiguous);
  const [first, second] = LABELS[axis];
  const range =
    from !== undefined && to !== undefined && from < to
      ? { axis, from: toInternal(from, unit), to: toInternal(to, unit) }
      : undefined;
  const { value, problem } = useAnswer(
    'previewReshape',
    range && axisOf(channel) === axis ? { channelId: channel.id, reshape: { action: 'trim', ...range } } : undefined,
  );
  const after = value?.pieces[0]?.curve;

  function blocker(): string | undefined {
    if (isMixed) return 'Some channels are against depth and some against time. Trim passes and stations apart.';
    return range ? undefined : `Type two numbers in ${unit.symbol}, with ${first} less than ${second}.`;
  }

  return (
    <DepthTool
      topic="reshape"
      title={`Trim ${passesNamed(doc, passIds)}`}
      verb="Trim"
      blocker={blocker()}
      apply={() => call('trimPasses', { passIds, ...range! })}
      close={close}
      plot={<BeforeAndAfter before={channel} after={after} />}
    >
      <div className={styles.pair}>
        <NumberField
          label={`${first} (${unit.symbol})`}
          text={fromText}
          isValid={from !== undefined}
          onChange={setFromText}
        />
        <NumberField
          label={`${second} (${unit.symbol})`}
          text={toText}
          isValid={to !== undefined}
          onChange={setToText}
        />
      </div>
      {field}
      <Problem>{problem}</Problem>
      <p role="status">
        {after &&
          `${channel.mnemonic} keeps ${formatCount(after.values.length)} of its ${countOf(channel.values.length, 'row')}.`}
      </p>
      <p className="muted">
        Every channel keeps the rows in this range, ends included. To get the others back, switch the step off on a
        channel’s Info tab.
      </p>
    </DepthTool>
  );
}

import { ChartSpline } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { axisOf, type Axis } from '@core/plot/axis';
import { useChannelDrop } from '../../state/channel-drag';
import type { Subject } from '../../state/subject';
import { useView } from '../../state/view-state';
import { Button } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Warning } from '../../ui/Field';
import { attempt } from '../../ui/toasts';
import { addChannels, misfitOf, TAB_NAMES } from './add-channels';
import { chooseChannels } from './ChannelsDialog';
import { NameUnitButton } from './NameUnitButton';
import { showTemplates } from './TemplatesDialog';
import { shownPlot } from '../commands';
import { LogPlot } from '../LogPlot';
import type { PlotModel } from '../model';
import styles from '../plot.module.css';
import { useTabModel } from './use-tab-model';

interface Props {
  readonly subject: Subject;
  readonly axis: Axis;
}

function Advice({
  subject: { title, channels },
  model,
}: {
  readonly subject: Subject;
  readonly model: PlotModel;
}): ReactElement {
  const other = model.axis === 'depth' ? 'time' : 'depth';
  const axes = new Set(channels.map(axisOf));
  const unplaced = channels.find((channel) => !axisOf(channel));
  if (unplaced && !axes.has(model.axis)) {
    return (
      <EmptyState icon={ChartSpline} action={<NameUnitButton channel={unplaced} />}>
        {misfitOf(unplaced, model.axis)}
      </EmptyState>
    );
  }
  if (axes.has(model.axis) || model.reset) {
    const buttons = (
      <div className="row">
        <Button onClick={() => attempt(() => chooseChannels(model))}>Choose channels…</Button>
        <Button onClick={model.reset}>Reset the tracks</Button>
      </div>
    );
    return (
      <EmptyState icon={ChartSpline} action={buttons}>
        Every track was removed. Drag channels here from the tree, or reset the tracks.
      </EmptyState>
    );
  }
  if (axes.has(other)) {
    const open = (
      <Button onClick={() => useView.setState({ tab: other === 'time' ? 'time' : 'plot' })}>
        Show {TAB_NAMES[other]}
      </Button>
    );
    return (
      <EmptyState icon={ChartSpline} action={open}>
        Nothing in {title} is recorded against {model.axis}. It is plotted against {other}, on the {TAB_NAMES[other]}{' '}
        tab.
      </EmptyState>
    );
  }
  return (
    <EmptyState icon={ChartSpline}>{title} has no channels yet. Select a pass in the tree, or open a log.</EmptyState>
  );
}

function EmptyPlot({ subject, model }: { readonly subject: Subject; readonly model: PlotModel }): ReactElement {
  const drop = useChannelDrop(
    (channels) => channels.some((channel) => !misfitOf(channel, model.axis)),
    (channels) => addChannels(model, channels, { position: 0, isNew: true }),
  );
  useEffect(() => {
    shownPlot.actions = {
      channels: () => chooseChannels(model),
      templates: () => showTemplates(model),
      reset: model.reset,
    };
    return () => void (shownPlot.actions = undefined);
  }, [model]);
  return (
    <div className={styles.tab} {...drop}>
      <Advice subject={subject} model={model} />
    </div>
  );
}

function SelectionPlot({ subject, axis }: Props): ReactElement {
  const model = useTabModel(subject, axis);
  if (model.tracks.length === 0) return <EmptyPlot subject={subject} model={model} />;
  const unplaced = subject.channels.find((channel) => !axisOf(channel));
  return (
    <div className={styles.tab}>
      <LogPlot model={model} isInTab />
      {unplaced && (
        <div className={styles.notice}>
          <Warning>{misfitOf(unplaced, axis)}</Warning>
          <NameUnitButton channel={unplaced} />
        </div>
      )}
    </div>
  );
}

export function PlotTab(props: Props): ReactElement {
  const selection = useView((state) => state.selectedIds.join());
  return <SelectionPlot key={`${props.axis} ${props.subject.layoutId ?? selection}`} {...props} />;
}

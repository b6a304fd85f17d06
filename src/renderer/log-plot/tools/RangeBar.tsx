import { ChevronDown } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { countPlaces } from '@core/document/places';
import { getById } from '@core/document/queries';
import { ZONE_COLUMNS } from '@core/plot/zone-bands';
import { hasHiddenRows } from '@core/steps/ranges';
import { ZONE_TYPE_LABELS } from '@core/well/zones';
import { markRange, showRange, trimToRange } from '../../cleaning/actions';
import { useApp } from '../../state/app-state';
import { Button } from '../../ui/Button';
import { useAction } from '../../ui/use-action';
import { ActionMenu } from '../header/ActionMenu';
import type { PlotModel } from '../model';
import { addZone, newZone } from '../zones/zone-actions';
import { Bar, Chooser, focusCurves, PositionField } from './fields';
import { nudgeOf, type Ruling } from './pointing';
import { channelsAmong, chosenChannels, editableCurves, placesOf } from './targets';
import { chooseTool, useTool } from './tool-state';

/** A range of the plot, whose samples it is about, and what can be done to them. */
export function RangeBar({ model, ruling }: { readonly model: PlotModel; readonly ruling: Ruling }): ReactElement {
  const doc = useApp((state) => state.doc);
  const { range, passId: chosenId, channelKey: chosenKey } = useTool();
  const { start, problem } = useAction();
  const curves = editableCurves(model);
  const [places, channels] = [placesOf(doc, curves), channelsAmong(curves)];
  const passId = places.find(({ id }) => id === chosenId)?.id ?? null;
  const channelKey = channels.find(({ id }) => id === chosenKey)?.id ?? null;
  // Where one channel was selected, the range is about that one until the user says otherwise.
  const onlyKey = channels.length === 1 ? channels[0]!.id : undefined;
  useEffect(() => {
    if (onlyKey !== undefined) useTool.setState({ channelKey: onlyKey });
  }, [onlyKey]);
  const everywhere = places.map(({ id }) => ({ containerId: id }));
  const placeIds = passId === null ? places.map(({ id }) => id) : [passId];
  const ids = chosenChannels(doc, curves, placeIds, channelKey);
  const ordered = range && { from: Math.min(range.from, range.to), to: Math.max(range.from, range.to) };
  const onAxis = ordered && { axis: model.axis, ...ordered };
  const isReady = onAxis !== null && ids.length > 0;
  const act = (work: () => Promise<unknown>): void =>
    start(async () => {
      await work();
      // With no range the button is disabled, and Escape would reach nothing.
      if (document.activeElement instanceof HTMLButtonElement) focusCurves(document.activeElement);
      useTool.setState({ range: null });
    });

  const field = (end: 'from' | 'to', label: string): ReactElement => (
    <PositionField
      label={label}
      value={range?.[end]}
      unit={ruling.unit}
      nudge={nudgeOf(ruling)}
      onChange={(at) => useTool.setState({ range: { ...(range ?? ruling.view), [end]: at } })}
    />
  );
  const zoneActions = [...ZONE_COLUMNS, 'marker' as const].map((type) => ({
    label: type === 'marker' ? 'Marker at its top' : ZONE_TYPE_LABELS[type],
    run: () => act(() => addZone(newZone(type, ordered!.from, type === 'marker' ? ordered!.from : ordered!.to))),
  }));
  return (
    <Bar
      label="Range"
      hint={range ? undefined : 'Drag over the curves, or type the ends.'}
      problem={problem}
      onSubmit={() => isReady && act(() => markRange('hide', ids, onAxis))}
      onClose={() => chooseTool('zoom')}
    >
      {field('from', 'Range from')} to {field('to', 'Range to')} {ruling.unit.symbol} of
      <Chooser
        label="Channel"
        none="every channel"
        value={channelKey}
        options={channels}
        onChange={(key) => useTool.setState({ channelKey: key })}
      />
      in
      <Chooser
        label="Pass"
        none={places.length === 1 ? undefined : `all ${countPlaces(doc, everywhere)}`}
        value={passId ?? (places.length === 1 ? places[0]!.id : null)}
        options={places}
        onChange={(id) => useTool.setState({ passId: id })}
      />
      <Button primary type="submit" disabled={!isReady}>
        Hide
      </Button>
      <Button
        disabled={!isReady || !ids.some((id) => hasHiddenRows(doc, getById(doc.channels, id)))}
        onClick={() => act(() => showRange(ids, onAxis))}
      >
        Show again
      </Button>
      <Button
        disabled={!isReady || channelKey === null}
        title={channelKey === null ? 'Choose one channel first' : undefined}
        onClick={() => act(() => markRange('reverse-sign', ids, onAxis))}
      >
        Reverse sign
      </Button>
      <Button
        disabled={!isReady || channelKey !== null}
        title={channelKey === null ? 'Keep only this range' : 'A trim is of every channel of a pass'}
        onClick={() => act(() => trimToRange(placeIds, onAxis!))}
      >
        Trim to it
      </Button>
      {model.axis === 'depth' && (
        <ActionMenu parts={zoneActions}>
          <Button icon={ChevronDown} disabled={!ordered}>
            Make a zone
          </Button>
        </ActionMenu>
      )}
    </Bar>
  );
}

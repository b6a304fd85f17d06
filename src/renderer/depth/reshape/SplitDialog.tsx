import { useMemo, useState, type ReactElement } from 'react';
import { getById, locationOf } from '@core/document/queries';
import { formatCount } from '@core/numbers';
import { axisOf, extentOf } from '@core/plot/axis';
import { systemUnit } from '@core/units/systems';
import { fromInternal } from '@core/units/units';
import { call } from '../../platform/calls';
import { useApp } from '../../state/app-state';
import { reveal } from '../../state/view-state';
import { Problem } from '../../ui/Field';
import { DepthTool } from '../DepthTool';
import { namesOfPieces } from '../names';
import { greyPen, trackOf, trackOfPasses } from '../overlay';
import { PieceTable } from '../PieceTable';
import { Preview } from '../Preview';
import { useAnswer } from '../../state/use-answer';
import { useShownChannel, type ReshapeProps } from './use-shown-channel';

export function SplitDialog(props: ReshapeProps): ReactElement {
  const passId = props.passIds[0]!;
  // The split changes the document just before the dialog closes, and the names must not run on meanwhile.
  const [doc] = useState(useApp.getState().doc);
  const unit = systemUnit('depth', doc.unitSystem);
  const { channel, field } = useShownChannel(props);
  const [left, setLeft] = useState<Record<number, boolean>>({});
  const { value, problem } = useAnswer('previewReshape', { channelId: channel.id, reshape: { action: 'split' } });
  const pieces = useMemo(() => {
    const ticked = (value?.pieces ?? []).map(({ curve, kind }, position) => ({
      curve,
      kind: kind!,
      isTicked: !left[position],
    }));
    const others = { ...doc, containers: doc.containers.filter(({ id }) => id !== passId) };
    const names = namesOfPieces(others, getById(doc.containers, passId).surveyId!, ticked);
    return ticked.map((piece, position) => ({ ...piece, name: names[position]! }));
  }, [doc, passId, value, left]);
  const tracks = useMemo(
    () => [
      trackOf('Before', { name: 'before', curve: channel, penOf: greyPen }),
      trackOfPasses(
        'After',
        pieces.filter(({ isTicked }) => isTicked),
      ),
    ],
    [channel, pieces],
  );
  const chosen = pieces.flatMap(({ isTicked }, position) => (isTicked ? [position] : []));
  const rows = pieces.map(({ name, isTicked, curve }) => {
    const { from, to } = axisOf(curve) ? extentOf([curve]) : { from: NaN, to: NaN };
    const ends = [from, to].map((metres) => (Number.isNaN(metres) ? '' : fromInternal(metres, unit).toFixed(1)));
    return { name, isTicked, cells: [...ends, formatCount(curve.values.length)] };
  });

  return (
    <DepthTool
      topic="reshape"
      title={`Split ${locationOf(doc, passId)} into passes`}
      verb="Split"
      blocker={!value ? '' : chosen.length === 0 ? 'Tick at least one pass.' : undefined}
      apply={async () => reveal((await call('splitPass', { passId, chosen })).passIds)}
      close={props.close}
      plot={<Preview axis="depth" title="Before and after" tracks={tracks} empty="It has no depths to draw." />}
    >
      <p className="muted">
        The run is cut where the tool turned, and each pass is sorted to run one way. The passes take the run’s place,
        and each keeps the whole run below its steps.
      </p>
      {field}
      <Problem>{problem}</Problem>
      {value && (
        <PieceTable
          headings={[`Top (${unit.symbol})`, `Base (${unit.symbol})`, 'Rows']}
          rows={rows}
          onTick={(position, isTicked) => setLeft({ ...left, [position]: !isTicked })}
        />
      )}
    </DepthTool>
  );
}

import { useMemo, type ReactElement } from 'react';
import type { MirrorChannel, MirrorCurve } from '@core/contract/state';
import type { PassKind } from '@core/log';
import type { Axis } from '@core/plot/axis';
import { boldPen, greyPen, trackOf, trackOfPasses } from '../overlay';
import { Preview } from '../Preview';

interface Props {
  readonly axis: Axis;
  readonly depth: MirrorChannel;
  /** On the depth file's clock. */
  readonly gauge: MirrorCurve | undefined;
  readonly pieces: readonly { name: string; kind: PassKind; curve: MirrorCurve; isTicked: boolean }[];
}

/** With the right offset, the passes agree against depth, and the gauge turns when the tool does against time. */
export function JoinPlot({ axis, depth, gauge, pieces }: Props): ReactElement {
  const tracks = useMemo(
    () =>
      axis === 'depth'
        ? [
            trackOfPasses(
              'Passes',
              pieces.filter(({ isTicked }) => isTicked),
            ),
          ]
        : [
            trackOf('Depth file', { name: 'depth file', curve: depth, penOf: greyPen }),
            trackOf('Gauge', gauge && { name: 'gauge + offset', curve: gauge, penOf: boldPen }),
          ],
    [axis, depth, gauge, pieces],
  );
  const empty = 'No pass is ticked. Preview against time, and check the clock offset.';
  return <Preview axis={axis} title="Time to depth" tracks={tracks} empty={empty} />;
}

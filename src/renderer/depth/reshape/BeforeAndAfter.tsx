import { useMemo, type ReactElement } from 'react';
import type { MirrorChannel, MirrorCurve } from '@core/contract/state';
import { axisOf } from '@core/plot/axis';
import { boldPen, greyPen, trackOf } from '../overlay';
import { Preview } from '../Preview';

interface Props {
  readonly before: MirrorChannel;
  readonly after: MirrorCurve | undefined;
}

export function BeforeAndAfter({ before, after }: Props): ReactElement {
  const tracks = useMemo(() => {
    const isDrawn = after && after.values.length > 0 && axisOf(after) === axisOf(before);
    return [
      trackOf('Before', { name: 'before', curve: before, penOf: greyPen }),
      trackOf('After', isDrawn ? { name: 'after', curve: after, penOf: boldPen } : undefined),
    ];
  }, [before, after]);
  const empty = `Name the unit of ${before.index.mnemonic} on the Info tab first.`;
  return <Preview axis={axisOf(before) ?? 'depth'} title="Before and after" tracks={tracks} empty={empty} />;
}

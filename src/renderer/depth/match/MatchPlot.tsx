import { useMemo, type ReactElement } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import { findById, locationOf } from '@core/document/queries';
import { shiftAsStretch } from '@core/document/stretch';
import { axisOf } from '@core/plot/axis';
import { useApp } from '../../state/app-state';
import { boldPen, greyPen, trackOf } from '../overlay';
import { Preview } from '../Preview';
import { useAnswer } from '../../state/use-answer';
import type { MatchRow } from './rows';

interface Props {
  readonly reference: MirrorChannel | undefined;
  readonly row: MatchRow | undefined;
}

/** One pass over the reference, before its move and after it. */
export function MatchPlot({ reference, row }: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  const found = findById(doc.channels, row?.channelId);
  const channel = found && axisOf(found) === 'depth' ? found : undefined;
  const ties = row?.move && (row.move.ties ?? [...shiftAsStretch(row.move.shift)]);
  const { value: moved } = useAnswer('previewMove', channel && ties && { channelId: channel.id, ties });

  const tracks = useMemo(() => {
    if (!reference) return [];
    const fixed = { name: `${locationOf(doc, reference.containerId)}, reference`, curve: reference, penOf: greyPen };
    const name = channel && locationOf(doc, channel.containerId);
    return [
      trackOf('Before', fixed, channel && { name: `${name}, before`, curve: channel, penOf: boldPen }),
      trackOf('After', fixed, moved && { name: `${name}, after`, curve: moved, penOf: boldPen }),
    ];
  }, [doc, reference, channel, moved]);
  return <Preview axis="depth" title="Before and after" tracks={tracks} empty="Choose a reference and its channel." />;
}

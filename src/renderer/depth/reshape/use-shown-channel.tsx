import { useState, type ReactElement } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import { channelPath, channelsIn, findById } from '@core/document/queries';
import { useApp } from '../../state/app-state';
import { SelectField } from '../fields';
import { guidesFirst } from '../match/choices';

export interface ReshapeProps {
  readonly passIds: string[];
  /** The channel that was selected, if one was. */
  readonly channelId: string | undefined;
  readonly close: () => void;
}

/** The channel that a preview draws, and the field that chooses it. */
export function useShownChannel({ passIds, channelId }: ReshapeProps): { channel: MirrorChannel; field: ReactElement } {
  const doc = useApp((state) => state.doc);
  const channels = passIds.flatMap((id) => guidesFirst(channelsIn(doc, id)));
  const [id, setId] = useState(channelId);
  const channel = findById(channels, id) ?? channels[0]!;
  const choices = channels.map((one) => [one.id, passIds.length > 1 ? channelPath(doc, one) : one.mnemonic] as const);
  return {
    channel,
    field: <SelectField label="Channel to preview" value={channel.id} choices={choices} onChange={setId} />,
  };
}

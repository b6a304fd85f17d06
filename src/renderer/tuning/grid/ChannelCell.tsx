import { Activity, Hash } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import { channelPath } from '@core/document/queries';
import { parameterMisfit } from '@core/functions/varying';
import { areNamesakes } from '@core/mnemonics';
import { cycleChecker } from '@core/runs/parameter-binding';
import { useApp } from '../../state/app-state';
import { useChannelDrop, type DropProps } from '../../state/channel-drag';
import { IconButton } from '../../ui/Button';
import { SearchList, type SearchItem } from '../../ui/SearchList';
import listStyles from '../../ui/SearchList.module.css';
import { Swatch } from '../../ui/Swatch';
import { CONSTANT, dropTexts } from '../../user-function/drafts';
import styles from './grid.module.css';
import { useRow, type CellProps, type Row } from './use-row';

/** Tells why a row cannot follow a channel, if it cannot. */
function checkerFor({ spec, runs }: Row): (channel: MirrorChannel) => string | undefined {
  const cycleOf = cycleChecker(useApp.getState().doc, runs);
  return (channel) => parameterMisfit(spec, channel) ?? cycleOf(channel);
}

function follow(row: Row, channel: MirrorChannel | undefined): void {
  const { entry, key, spec, change, caution } = row;
  const misfit = channel && checkerFor(row)(channel);
  caution(misfit && `${spec.name} ${misfit}.`);
  if (misfit) return;
  dropTexts(entry.formId, (typedIn, cell) => typedIn === key && cell === CONSTANT);
  change(`Change ${spec.name}`, { channelId: channel?.id });
}

export function useFollowDrop(row: Row): DropProps {
  // Of a mnemonic in several passes, that of the first input's pass is meant.
  const oneOf = (channels: MirrorChannel[]): MirrorChannel =>
    channels.find(({ containerId }) => containerId === row.first?.containerId) ?? channels[0]!;
  return useChannelDrop(
    (channels) => areNamesakes(channels) && !checkerFor(row)(oneOf(channels)),
    (channels) => channels.length > 0 && follow(row, oneOf(channels)),
  );
}

function choicesFor(row: Row): SearchItem[] {
  const { doc } = useApp.getState();
  const isNear = ({ containerId }: MirrorChannel): number => Number(containerId === row.first?.containerId);
  const constant = {
    key: CONSTANT,
    label: 'A constant',
    icon: <Hash aria-hidden />,
    onPick: () => follow(row, undefined),
  };
  const misfitOf = checkerFor(row);
  const channels = doc.channels
    .filter((channel) => !misfitOf(channel))
    .sort((a, b) => isNear(b) - isNear(a))
    .map((channel) => ({
      key: channel.id,
      label: channelPath(doc, channel),
      detail: channel.description,
      icon: <Swatch quantity={channel.quantity} />,
      onPick: () => follow(row, channel),
    }));
  return [constant, ...channels];
}

function ChannelList({ row, children }: { readonly row: Row; readonly children: ReactNode }): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Popover.Root open={isOpen} onOpenChange={setIsOpen} modal>
      <Popover.Trigger asChild>{children}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={`Channel for ${row.spec.name}`}
          sideOffset={2}
          collisionPadding={8}
          className={`popup ${listStyles.popover}`}
        >
          {isOpen && <SearchList label="Search" items={choicesFor(row)} onPicked={() => setIsOpen(false)} />}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

/** Stands in the place of the constant. */
export function FollowedChannel({
  row,
  channel,
}: {
  readonly row: Row;
  readonly channel?: MirrorChannel;
}): ReactElement {
  const path = useApp(({ doc }) => (channel ? channelPath(doc, channel) : 'a channel that was deleted'));
  const label = `${row.spec.name} follows ${path}`;
  return (
    <ChannelList row={row}>
      <button type="button" className={styles.followed} aria-label={label} title={label} {...useFollowDrop(row)}>
        {channel && <Swatch quantity={channel.quantity} />}
        <span className="truncate">{channel?.mnemonic ?? 'deleted'}</span>
      </button>
    </ChannelList>
  );
}

export function ChannelCell({ data }: CellProps): ReactElement | null {
  const row = useRow(data);
  if (!row.mayVary(row.spec)) return null;
  return (
    <ChannelList row={row}>
      <IconButton
        label={`Take ${row.spec.name} from a channel`}
        icon={Activity}
        aria-pressed={Boolean(row.current.channelId)}
      />
    </ChannelList>
  );
}

import type { ReactElement } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import { askIndexQuantity } from '../../info/corrections';
import { Button } from '../../ui/Button';
import { attempt } from '../../ui/toasts';

/** Leads to where the index of a channel that cannot be plotted gets its unit. */
export function NameUnitButton({ channel }: { readonly channel: MirrorChannel }): ReactElement {
  return (
    <Button onClick={() => attempt(() => askIndexQuantity(channel))}>Name the unit of {channel.index.mnemonic}…</Button>
  );
}

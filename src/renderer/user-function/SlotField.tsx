import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import type { FunctionObject } from '@core/document/model';
import { slotProblem } from '@core/document/objects';
import { channelPath, findById } from '@core/document/queries';
import { inputAt, inputLabel, mayChoose } from '@core/functions/slots';
import { quantityNoun } from '@core/quantities';
import { useApp } from '../state/app-state';
import { useChannelDrop } from '../state/channel-drag';
import { IconButton } from '../ui/Button';
import { displayUnitLabel } from '../ui/format';
import { Picker } from '../ui/Picker';
import type { SearchItem } from '../ui/SearchList';
import { Swatch } from '../ui/Swatch';
import styles from './form.module.css';

interface Props {
  readonly id?: string;
  readonly owner: Pick<FunctionObject, 'signature' | 'setup' | 'result'>;
  readonly slot: number;
  /** Clearing removes the slot itself, so it works on an empty one too. */
  readonly canClearEmpty?: boolean;
  readonly onChoose: (channels: MirrorChannel[]) => void;
  readonly onClear: () => void;
}

/** One input: a drop target, and a list of the channels that fit for those who prefer the keyboard. */
export function SlotField({ id, owner, slot, canClearEmpty, onChoose, onClear }: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  const input = inputAt(owner.signature, slot)!;
  const channel = findById(doc.channels, owner.setup.slots[slot]);
  const label = `${slot + 1} ${inputLabel(input)}`;
  const dropProps = useChannelDrop(
    (dragged) => dragged.length === 1 && !slotProblem(doc, owner, slot, dragged[0]!),
    onChoose,
  );

  const items = (): SearchItem[] =>
    doc.channels
      .filter(({ quantity }) => mayChoose(input.quantity, quantity))
      .map((candidate) => {
        const problem = slotProblem(doc, owner, slot, candidate);
        return {
          key: candidate.id,
          label: channelPath(doc, candidate),
          detail: problem ?? candidate.description,
          icon: <Swatch quantity={candidate.quantity} />,
          disabled: problem !== undefined,
          onPick: () => onChoose([candidate]),
        };
      });

  return (
    <div className={styles.line}>
      <span className="truncate" title={label}>
        {label}
      </span>
      <Picker
        id={id}
        label={`Input ${label}`}
        items={items}
        data-pane-start={slot === 0 || undefined}
        onKeyDown={({ key }) => (key === 'Delete' || key === 'Backspace') && onClear()}
        {...dropProps}
      >
        {channel ? (
          <>
            <Swatch quantity={channel.quantity} />
            <span className="truncate">{channelPath(doc, channel)}</span>
            <span className="muted">{displayUnitLabel(channel, doc.unitSystem)}</span>
          </>
        ) : (
          <span className="truncate muted">Drop or choose {quantityNoun(input.quantity)}</span>
        )}
      </Picker>
      <IconButton
        label={`Clear input ${slot + 1}`}
        icon={X}
        disabled={!channel && !canClearEmpty}
        tabIndex={-1}
        onClick={onClear}
      />
    </div>
  );
}

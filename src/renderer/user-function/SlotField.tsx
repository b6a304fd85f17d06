import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import { channelPath, findById, getById, locationOf } from '@core/document/queries';
import { findInput } from '@core/document/views';
import { inputAt, inputLabel, isAskedFor, mayChoose } from '@core/functions/slots';
import { areNamesakes } from '@core/mnemonics';
import { quantityLabel, quantityNoun } from '@core/quantities';
import { slotChecker, type SlotOwner } from '@core/steps/binding';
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
  readonly owner: SlotOwner;
  readonly slot: number;
  readonly channelId: string | null | undefined;
  /** The channels of this one's pass are offered first. */
  readonly nearId?: string | null;
  /** Until there is such a channel, those of this survey are. */
  readonly surveyId?: string;
  /** Clearing removes the slot itself, so it works on an empty one too. */
  readonly canClearEmpty?: boolean;
  readonly onChoose: (channels: MirrorChannel[]) => void;
  readonly onClear: () => void;
}

/** One input: a drop target, and a list of the channels that fit for those who prefer the keyboard. */
export function SlotField({
  id,
  owner,
  slot,
  channelId,
  nearId,
  surveyId,
  canClearEmpty,
  onChoose,
  onClear,
}: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  const input = inputAt(owner.signature, slot)!;
  const channel = findInput(doc, channelId);
  const label = `${slot + 1} ${inputLabel(input)}`;
  const dropProps = useChannelDrop(
    (dragged) => areNamesakes(dragged) && !slotChecker(doc, owner)(slot, dragged[0]!),
    onChoose,
  );

  function items(): SearchItem[] {
    const problemOf = slotChecker(doc, owner);
    const isAsked = ({ quantity }: MirrorChannel): number => Number(isAskedFor(input.quantity, quantity));
    const home = owner.signature.readsPasses ? undefined : findInput(doc, nearId)?.containerId;
    const isNear = ({ containerId }: MirrorChannel): number => Number(containerId === home);
    const ownSurveyId = findById(doc.containers, home)?.surveyId ?? surveyId ?? null;
    const isOwn = ({ containerId }: MirrorChannel): number =>
      Number([null, ownSurveyId].includes(getById(doc.containers, containerId).surveyId));
    return doc.channels
      .filter(({ quantity }) => mayChoose(input.quantity, quantity))
      .sort((a, b) => isAsked(b) - isAsked(a) || isNear(b) - isNear(a) || isOwn(b) - isOwn(a))
      .map((candidate) => {
        const problem = problemOf(slot, candidate);
        const standIn = isAsked(candidate) ? '' : `${quantityLabel(candidate.quantity)} · `;
        return {
          key: candidate.id,
          label: channelPath(doc, candidate),
          detail: problem ?? standIn + candidate.description,
          icon: <Swatch quantity={candidate.quantity} />,
          disabled: problem !== undefined,
          onPick: () => onChoose([candidate]),
        };
      });
  }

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
            <span className="truncate" title={channelPath(doc, channel)}>
              {locationOf(doc, channel.containerId)} /{' '}
            </span>
            <span className={`truncate ${styles.mnemonic}`}>{channel.mnemonic}</span>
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

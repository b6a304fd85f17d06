import { useEffect, useEffectEvent, type ReactElement } from 'react';
import { findInput } from '@core/document/views';
import { formatValue, withUnit } from '@core/functions/parameters';
import { looksLikeThousands, parseNumber } from '@core/numbers';
import type { Zone } from '@core/well/zones';
import { useApp } from '../../state/app-state';
import { CONSTANT, typeInCell } from '../../user-function/drafts';
import { cellValue, nameInZone } from '../../user-function/typed';
import { messageProps } from '../Messages';
import { FollowedChannel, useFollowDrop } from './ChannelCell';
import styles from './grid.module.css';
import { useRow, type CellProps } from './use-row';

/** A live field rather than a cell editor, so that every keystroke reaches the preview. */
export function ValueCell({ data, zone }: CellProps & { readonly zone?: Zone }): ReactElement | null {
  const row = useRow(data);
  const { entry, key, spec, current, draft, unit, mayVary, caution } = row;
  const followed = findInput(
    useApp((state) => state.doc),
    current.channelId,
  );
  const dropProps = useFollowDrop(row);
  const tellShown = useEffectEvent(() => data.position === 0 && !zone && row.onShown());
  useEffect(() => void tellShown(), []);
  if (zone && !mayVary(spec)) return null;
  if (!zone && current.channelId) return <FollowedChannel row={row} channel={followed} />;

  const cell = zone?.id ?? CONSTANT;
  const value = cellValue(current, cell);
  const shown = draft?.texts[cell] ?? (value === undefined ? '' : formatValue(value, unit));
  const elsewhere = current.channelId ? followed?.mnemonic : formatValue(current.value, unit);
  function type(text: string): void {
    typeInCell(entry.formId, key, cell, text, { unit: unit.symbol });
    const reading = `${text.trim()} is read with a decimal comma, as ${withUnit(String(parseNumber(text)), unit)}.`;
    caution(looksLikeThousands(text) ? reading : undefined);
  }
  return (
    <input
      className={styles.value}
      aria-label={nameInZone(spec, zone)}
      {...messageProps(entry, key, cell)}
      {...(!zone && mayVary(spec) ? dropProps : {})}
      data-position={data.position}
      data-cell={cell}
      inputMode="decimal"
      spellCheck={false}
      autoComplete="off"
      placeholder={zone && elsewhere}
      title={value === undefined ? undefined : withUnit(shown, unit)}
      value={shown}
      onChange={(event) => type(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={() => entry.commit()}
      onKeyDown={(event) => event.key === 'Enter' && entry.commit()}
    />
  );
}

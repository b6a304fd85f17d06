import { Trash2 } from 'lucide-react';
import { useRef, type ClipboardEvent, type KeyboardEvent, type ReactElement } from 'react';
import { IconButton } from '../ui/Button';
import type { EntryColumn, Place } from './table-columns';
import styles from './well.module.css';

interface Props<Row> {
  readonly label: string;
  readonly columns: readonly EntryColumn<Row>[];
  /** The last is blank, for the next entry. */
  readonly rows: readonly Row[];
  readonly onChange: (rows: Row[]) => void;
  /** For text of several cells. */
  readonly onPaste: (text: string, place: Place) => void;
  /** The row that has the focus, which may be half typed. */
  readonly onEditing: (id: string | undefined) => void;
}

/** A table of live fields. The arrows move between rows, and Enter goes to the next, or from the last to the form. */
export function EntryTable<Row extends { readonly id: string }>(props: Props<Row>): ReactElement {
  const { label, columns, rows, onChange, onPaste, onEditing } = props;
  const body = useRef<HTMLTableSectionElement>(null);
  const focus = ({ row, column }: Place): void => {
    const line = body.current?.rows[row];
    const field = line?.cells[column]?.querySelector<HTMLElement>(':enabled') ?? line?.querySelector('input');
    field?.focus();
    if (field instanceof HTMLInputElement) field.select();
  };
  const move = (event: KeyboardEvent, { row, column }: Place): void => {
    const step = event.target instanceof HTMLInputElement ? { ArrowUp: -1, ArrowDown: 1 }[event.key] : undefined;
    const goesOn = event.key === 'Enter' && !event.ctrlKey && row < rows.length - 1;
    if (event.nativeEvent.isComposing || (step === undefined && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step !== undefined || goesOn) focus({ row: row + (step ?? 1), column: goesOn ? 0 : column });
    else body.current?.closest('form')?.requestSubmit();
  };
  const paste = (event: ClipboardEvent, place: Place): void => {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\r\n]/.test(text.trim())) return;
    event.preventDefault();
    onPaste(text, place);
  };

  const fieldOf = (row: Row, place: Place): ReactElement => {
    const { title, choices, isNumber, get, set, isInvalid } = columns[place.column]!;
    const common = {
      'aria-label': `${title}, row ${place.row + 1}`,
      value: get(row),
      onChange: ({ target }: { target: { value: string } }) => onChange(rows.with(place.row, set(row, target.value))),
      onKeyDown: (event: KeyboardEvent) => move(event, place),
      onPaste: (event: ClipboardEvent) => paste(event, place),
    };
    if (!choices) {
      const isFirst = place.row === rows.length - 1 && place.column === 0;
      const flags = { 'aria-invalid': isInvalid?.(row), 'data-autofocus': isFirst || undefined };
      return (
        <input {...common} {...flags} inputMode={isNumber ? 'decimal' : undefined} spellCheck={false} maxLength={256} />
      );
    }
    return (
      <select {...common}>
        {Object.entries(choices).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    );
  };
  const remove = (position: number): void => {
    focus({ row: position + 1, column: 0 });
    onChange(rows.toSpliced(position, 1));
  };

  return (
    <div className={styles.scroller}>
      <table className={`table ${styles.entries}`} aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ title, width, isNumber }) => (
              <th key={title} scope="col" style={{ width }} className={isNumber ? 'number' : undefined}>
                {title}
              </th>
            ))}
            <td style={{ width: 30 }} />
          </tr>
        </thead>
        <tbody ref={body} onBlur={() => onEditing(undefined)}>
          {rows.map((row, position) => (
            <tr key={row.id} onFocus={() => onEditing(row.id)}>
              {columns.map(({ title }, column) => (
                <td key={title}>{fieldOf(row, { row: position, column })}</td>
              ))}
              <td>
                {position < rows.length - 1 && (
                  <IconButton label={`Remove row ${position + 1}`} icon={Trash2} onClick={() => remove(position)} />
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
